import { hookNameAt, MOMENTS, type DirectiveHooks } from '../lifecycle/directives'
import { isFunction } from '../internals/utils'
import type { App, Vm } from '../internals/vm'
import { describeInstance } from './describe'
import { addEntry } from './entries'
import { attempt } from './guard'
import { note, type Finding } from './note'
import { registrar } from './registrations'
import { originOfCaller } from './stack'

/** The hooks that a directive spells only Vue 2's way. */
function findingsIn(name: string, directive: unknown): Finding[] {
  if (!directive || isFunction(directive)) return []
  const hooks = directive as DirectiveHooks
  if (hooks.lockstepSource) return findingsIn(name, hooks.lockstepSource)
  // Vue 2 rewrites a function directive to this, in the user's own options.
  if (hooks.bind === hooks.update && Object.keys(hooks).join() === 'bind,update') return []

  return MOMENTS.filter((moment) => moment.vue2 && hookNameAt(hooks, moment, 'vue3') === moment.vue2).map(
    ({ vue2, vue3 }) => ({
      kind: 'directive-name',
      phase: vue3,
      fix: `In v-${name}, rename ${vue2} to ${vue3}.`,
      via: 'directive',
      blocks: true,
    }),
  )
}

export function inspectLocalDirectives(vm: Vm): void {
  for (const { options } of describeInstance(vm).parts) {
    for (const [name, directive] of Object.entries(options.directives ?? {})) {
      for (const finding of findingsIn(name, directive)) note(vm, finding)
    }
  }
}

export function inspectGlobalDirectives(app: App): void {
  const { directive: register } = app
  app.directive = function (name, directive) {
    const origin = registrar(originOfCaller())
    attempt(() => {
      for (const finding of findingsIn(name, directive))
        addEntry(directive as object, { component: `v-${name}`, ...origin, ...finding })
    })
    return register.call(this, name, directive)
  }
}

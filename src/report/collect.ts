// Finds the entries of the migration report.
import { hookNameAt, MOMENTS, type DirectiveHooks } from '../directives'
import type { Options } from '../internals/definition'
import { hide } from '../internals/hidden'
import { authoredHooks } from '../internals/tooling'
import { isFunction } from '../internals/utils'
import type { App, Vm } from '../internals/vm'
import { BEFORE_CREATE, CREATED, hookNameOf, PHASES, TEARDOWN_PHASES, type Phase } from '../phases'
import { describeInstance, type Description } from './describe'
import { addEntry, type MigrationKind } from './entries'
import { afterCreated, countCompositionHooks, observeHookEvents } from './inspect'

type Note = (kind: MigrationKind, phase: string, fix: string) => void

const noteFor =
  (definition: object, component: string): Note =>
  (kind, phase, fix) =>
    addEntry(definition, { component, kind, phase, fix })

/** Whether any of `chain` has a hook of the user's for `phase`, in either spelling. */
const declares = (chain: Options[], phase: Phase): boolean =>
  chain.some((options) =>
    [...authoredHooks(options, phase.name), ...authoredHooks(options, phase.vue2Name)].some(
      (hook) => !hook.hidden,
    ),
  )

/** Call once the plugin is installed. */
export function collectReport(app: App): void {
  observeHookEvents(app, noteHookEvent)

  const created = hide(function () {
    inspectOrder(this)
  })
  const beforeCreate = hide(function () {
    const description = describeInstance(this)
    if (description.isBuiltIn) return
    inspectDefinition(this, description)
    // A hook that is registered any later follows the Options hooks on both majors.
    afterCreated(this, created)
  })
  app.mixin({ beforeCreate })

  const { directive: register } = app
  app.directive = function (name, directive) {
    if (directive) inspectDirective(name, directive, noteFor(directive, `v-${name}`))
    return register.call(this, name, directive)
  }
}

function inspectDefinition(vm: Vm, { definition, name, own, globals }: Description): void {
  const note = noteFor(definition, name)

  for (const options of globals) inspectNames(options, noteFor(options, '(global mixin)'))
  for (const options of own) {
    inspectNames(options, note)
    for (const [key, directive] of Object.entries(options.directives || {}))
      inspectDirective(key, directive, note)
  }
  if (vm.$options.setup && declares(own, BEFORE_CREATE)) {
    note('creation-order', BEFORE_CREATE.name, 'Move the code of beforeCreate into setup().')
  }
}

function inspectNames(options: Options, note: Note): void {
  for (const { name, vue2Name } of TEARDOWN_PHASES) {
    const hasVue2Name = authoredHooks(options, vue2Name).length > 0
    const hasVue3Name = authoredHooks(options, name).length > 0
    if (hasVue2Name === hasVue3Name) continue
    if (hasVue2Name) note('vue2-name', name, `Rename ${vue2Name} to ${name}.`)
    else note('vue3-name', name, `None on Vue 3. Vue 2.7 needs the layer to run ${name}.`)
  }
}

function inspectOrder(vm: Vm): void {
  const { definition, name, own, globals } = describeInstance(vm)
  for (const phase of PHASES) {
    if (countCompositionHooks(vm, phase) && declares([...globals, ...own], phase)) {
      const fix = `Use one API: ${phase.name} and ${hookNameOf(phase)} swap places on Vue 3.`
      noteFor(definition, name)('mixed-order', phase.name, fix)
    }
  }
}

function inspectDirective(name: string, directive: unknown, note: Note): void {
  if (!directive || isFunction(directive)) return
  const hooks = directive as DirectiveHooks
  if (hooks.lockstepSource) return inspectDirective(name, hooks.lockstepSource, note)
  // Vue 2 rewrites a function directive to this, in the user's own options.
  if (hooks.bind === hooks.update && Object.keys(hooks).join() === 'bind,update') return

  for (const moment of MOMENTS) {
    const { vue2, vue3 } = moment
    if (vue2 && hookNameAt(hooks, moment, 'vue3') === vue2)
      note('directive-name', vue3, `In v-${name}, rename ${vue2} to ${vue3}.`)
  }
}

function noteHookEvent(vm: Vm, phase: Phase): void {
  const { definition, name } = describeInstance(vm)
  const hook = phase === CREATED ? 'created' : hookNameOf(phase)
  noteFor(definition, name)(
    'hook-event',
    phase.name,
    `Use ${hook}, and emit an event from it if the parent listens.`,
  )
}

// Reads an app for the migration report and for traces, the same way on both majors.
import type { Phase } from '../phases'
import { isFunction, toArray } from '../internals/utils'
import { DIRECTIVE_HOOKS, type DirectiveHooks } from '../directives/translate'
import { isVue2 } from '../internals/major'
import { ownOptions } from '../names/translate'
import type { App, Definition, EventObserver, Hook, Options, Vm } from '../internals/types'
import * as inspect2 from './vue2'
import * as inspect3 from './vue3'

/** Call once the plugin is installed. */
export const observeApp: (app: App, observe: EventObserver) => void = isVue2
  ? inspect2.observeApp
  : inspect3.observeApp

/** Call in `beforeCreate`. Runs `hook` when the instance's `created` hooks are done. */
export const afterCreated: (vm: Vm, hook: Hook) => void = isVue2
  ? inspect2.afterCreated
  : inspect3.afterCreated

/** Call from `afterCreated`. Counts the user's Composition hooks. */
export const compositionHookCount: (vm: Vm, phase: Phase) => number = isVue2
  ? inspect2.compositionHookCount
  : inspect3.compositionHookCount

export interface Description {
  /** The same object for every instance of one component. */
  definition: object
  name: string
  /** The options that the user wrote for the component, and those of global mixins. */
  own: Options[]
  globals: Options[]
  hasSetup: boolean
  isBuiltIn: boolean
}

/** Like `chainOf`, but with the options as they were before any translation. */
function writtenChain(definition?: Definition): Options[] {
  if (!definition) return []
  if (isFunction(definition)) return [definition.super, ownOptions(definition)].flatMap(writtenChain)
  if (definition.lockstepSource) return writtenChain(definition.lockstepSource)
  const parts = definition._base ? [] : [definition.extends, ...toArray(definition.mixins)]
  return [...parts.flatMap(writtenChain), definition]
}

export function describeInstance(vm: Vm): Description {
  const { definitions, globals, isBuiltIn } = isVue2 ? inspect2.partsOf(vm) : inspect3.partsOf(vm)
  const { name, __name, __file, setup } = vm.$options as Record<string, string | undefined>
  return {
    definition: definitions[definitions.length - 1],
    name: name || __name || __file?.replace(/^.*[/\\]|\.\w+$/g, '') || 'Anonymous',
    own: definitions.flatMap(writtenChain),
    globals: globals.flatMap(writtenChain),
    hasSetup: !!setup,
    isBuiltIn,
  }
}

/** The hooks that a directive spells only Vue 2's way, each as Vue 3's name and then that one. */
export function vue2DirectiveHooks(directive: unknown): string[][] {
  const hooks = directive as DirectiveHooks
  if (!hooks || isFunction(directive)) return []
  if (hooks.lockstepSource) return vue2DirectiveHooks(hooks.lockstepSource)
  // Vue 2 rewrites a function directive to this, in the user's own options.
  if (hooks.bind === hooks.update && Object.keys(hooks).join() === 'bind,update') return []
  return DIRECTIVE_HOOKS.filter(
    ([vue3, vue2], row) =>
      hooks[vue2] && !hooks[vue3] && hooks[vue2] !== hooks[DIRECTIVE_HOOKS[row ^ 1]?.[0]],
  )
}

// Reads an instance for the migration report and for traces, the same way on both majors.
import type { Phase } from '../phases'
import { isFunction, toArray } from '../shared'
import { DIRECTIVE_STAGES, type DirectiveHooks } from './directives'
import { hide } from './hidden'
import { isVue2 } from './major'
import type { Definition, Hook, Options, Vm } from './types'
import * as inspect2 from './vue2/inspect'
import { declaredHooks } from './vue2/order'
import * as inspect3 from './vue3/inspect'
import { mergedOptions } from './vue3/merged'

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

/** The options as they were before any wrapping. */
const writtenChain = (definition: Definition | undefined): Options[] => {
  if (!definition) return []
  if (isFunction(definition))
    return writtenChain(definition.super).concat(writtenChain(definition.extendOptions))
  const { lockstepSource: source, _base: isMerged } = definition
  if (source) return writtenChain(source)
  const parts = isMerged ? [] : [definition.extends, ...toArray(definition.mixins)]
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

/** Call in `beforeCreate`. Runs `callback` when the instance's `created` hooks are done. */
export function afterCreated(vm: Vm, callback: (vm: Vm) => void): void {
  const hook = hide(function () {
    callback(this)
  })
  if (isVue2) {
    declaredHooks(vm) // A root must be seen before its `setup` adds any hook.
    vm.$on('hook:created', hook)
    return
  }
  // Vue 3 reads `created` from options that all instances share.
  const merged = mergedOptions(vm)
  const others = toArray(merged.created as Hook).filter((other) => other !== merged.lockstepAfterCreated)
  merged.created = [...others, (merged.lockstepAfterCreated = hook)]
}

/** The directives that these options register themselves. */
export const localDirectives = (options: Options): [string, unknown][] =>
  Object.entries(options.directives || {})

/** The hooks that a directive spells only Vue 2's way: that name, then Vue 3's. */
export function vue2DirectiveHooks(directive: unknown): string[][] {
  const hooks = directive as DirectiveHooks
  if (!hooks || isFunction(directive)) return []
  if (hooks.lockstepSource) return vue2DirectiveHooks(hooks.lockstepSource)
  // Vue 2 rewrites a function directive to this, in the user's own options.
  if (hooks.bind === hooks.update && Object.keys(hooks).join() === 'bind,update') return []
  return DIRECTIVE_STAGES.filter((stage) => !stage.some(([vue3Name]) => hooks[vue3Name]))
    .flatMap((stage) => [...new Map(stage.map(([vue3Name, vue2Name]) => [vue2Name, vue3Name]))])
    .filter(([vue2Name]) => hooks[vue2Name])
}

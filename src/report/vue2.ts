import { hooksIn } from '../internals/definition'
import { isHotReloadHook } from '../internals/tooling'
import type { Hook, Vm } from '../internals/vm'
import { declaredHooks, hooksOf, type Vue2App, type Vue2Vm } from '../internals/vue2'
import type { Phase } from '../internals/phases'
import { originOfCaller, type Origin } from './stack'

export function afterCreated(vm: Vue2Vm, hook: Hook): void {
  // This must be read now, before `setup` adds any hook.
  declaredHooks(vm)
  vm.$on('hook:created', hook)
}

export function countCompositionHooks(vm: Vue2Vm, phase: Phase): number {
  const declared = declaredHooks(vm)[phase.vue2Name] ?? []
  return (hooksOf(vm, phase) ?? []).filter((hook) => !hook.hidden && !declared.includes(hook)).length
}

/** `<transition-group>`, known by its method `hasMove`, is the one built-in that is not abstract. */
export const isBuiltIn = ({ $options }: Vue2Vm): boolean =>
  !!$options.abstract || 'hasMove' in Object($options.methods)

export const isHotReloaded = (vm: Vue2Vm): boolean =>
  hooksIn(vm.$options, 'beforeCreate').some(isHotReloadHook)

/** A functional component's context inherits from the instance around it, which is its `_self`. */
export const authorOf = (vm: Vue2Vm): Vm | undefined =>
  (vm.$options._parentVnode as { context?: { _self: Vm } } | undefined)?.context?._self

/** `_base` is the `Vue` that plugins were installed on. */
export const appOf = (vm: Vue2Vm): object => vm.$options._base as object

const creators = /* @__PURE__ */ new WeakMap<Vm, Origin>()

export const creatorOf = (vm: Vm): Origin | undefined => creators.get(vm)

export function watchCreation({ prototype }: Vue2App): void {
  const init = prototype._init
  prototype._init = function (options) {
    // One stack frame is skipped: Vue's constructor, which lies between this and the code that called `new`.
    if (!options?._isComponent) creators.set(this, originOfCaller(1))
    init.call(this, options)
  }
}

import { chainOf } from '../names'
import type { App, Constructor, Definition, Options, Vm } from '../types'

const addedMixins = /* @__PURE__ */ new WeakMap<Constructor, Definition[]>()

/** Vue 2 keeps only the merge of its global mixins and of a root's options. This keeps the parts. */
export function recordDefinitions(Vue: App): void {
  const { mixin, prototype } = Vue
  const { _init: init } = prototype
  addedMixins.set(Vue, [Vue.options])

  // Constructors made from now on copy this method, and call it for themselves.
  Vue.mixin = function (definition) {
    addedMixins.set(this, [...(addedMixins.get(this) || []), definition])
    return mixin.call(this, definition)
  }
  prototype._init = function (options) {
    if (!options?._isComponent) this._lockstepRootOptions = options
    init.call(this, options)
  }
}

/** The global mixins of a constructor and of those that it extends. */
export const mixinsOf = (constructor?: Constructor): Definition[] =>
  constructor ? mixinsOf(constructor.super).concat(addedMixins.get(constructor) || []) : []

/** The options that Vue merged for this definition. All children of one constructor inherit the same. */
export const mergedOptions = (vm: Vm): Options => (vm.$vnode ? vm.constructor.options : vm.$options)

/** Every options object that went into the instance, global mixins first. */
export const fullChain = (vm: Vm): Options[] =>
  [...mixinsOf(vm.constructor), vm.constructor, vm._lockstepRootOptions].flatMap(chainOf)

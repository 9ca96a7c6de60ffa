// Vue 2 keeps only the merge of its global mixins, and of the options given to `new`.
// So both are translated on the way in.
import type { Constructor } from '../../internals/constructor'
import { chainOf, type Definition, type Options } from '../../internals/definition'
import { isDev } from '../../internals/dev'
import { noop } from '../../internals/utils'
import type { Vue2App, Vue2Vm } from '../../internals/vue2'
import { keepDelegates, translateNames } from './translate'

/** Each constructor's global mixins. Those from before the plugin are one merge. */
const addedMixins = /* @__PURE__ */ new WeakMap<Constructor, Definition[]>()
const givenToNew = /* @__PURE__ */ new WeakMap<Vue2Vm, Options>()

export function installNames(Vue: Vue2App): void {
  if (isDev) addedMixins.set(Vue, [Vue.options])
  Vue.options = translateNames(Vue.options) as Options

  // Constructors made from now on copy this method, and call it for themselves.
  const { mixin } = Vue
  Vue.mixin = function (definition) {
    if (isDev) addedMixins.set(this, [...(addedMixins.get(this) ?? []), definition])
    return mixin.call(this, translateNames(definition))
  }

  const { prototype } = Vue
  const init = prototype._init
  prototype._init = function (options) {
    if (!options || options._isComponent) return init.call(this, options)
    givenToNew.set(this, options)
    init.call(this, translateNames(options) as Options)
  }
}

export function settleNames(vm: Vue2Vm, merged: Options, chain: Options[]): void {
  keepDelegates(merged, [...chain, ...chainOf(givenToNew.get(vm))])
}

/** Vue 2 merges these like any other hook. */
export const mergeDebugHooks = noop

const mixinsOf = (constructor?: Constructor): Definition[] =>
  constructor ? [...mixinsOf(constructor.super), ...(addedMixins.get(constructor) ?? [])] : []

export const globalMixinsOf = (vm: Vue2Vm): Definition[] => mixinsOf(vm.$options._base)

export function definitionsOf(vm: Vue2Vm): Definition[] {
  const given = givenToNew.get(vm)
  if (!given) return [vm.constructor]
  return vm.constructor === vm.$options._base ? [given] : [given, vm.constructor]
}

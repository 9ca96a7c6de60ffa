// What neither major tells through its public instance, and each keeps in a private field.
import { BEFORE_MOUNT, MOUNTED, type Phase } from '../phases'
import { isVue2 } from './major'
import type { Hook, HookLists, Options, Scope, Vm, Vue3Internal } from './types'

/** A Vue 3 template ref to a component that uses `expose` is a narrower proxy than its `this`. */
export const fullInstance = (vm: Vm): Vm => (isVue2 ? vm : vm.$.proxy)

/** The list of hooks that Vue runs in `phase`. */
export const hooksOf = (vm: Vm, phase: Phase): Hook[] | null | undefined =>
  isVue2 ? (vm.$options as HookLists)[phase.vue2Name] : vm.$[phase.code as 'm']

export const scopeOf = (vm: Vm): Scope => (isVue2 ? vm._scope : vm.$.scope)

/** False once `beforeUnmount` has run. */
export const isAlive = (vm: Vm): boolean => scopeOf(vm).active

export const isMounted = (vm: Vm): boolean => (isVue2 ? vm._isMounted : vm.$.isMounted)

/** Whether keep-alive hides the component or one of its ancestors. */
export const isHidden = (vm: Vm | undefined): boolean | undefined =>
  vm && ((isVue2 ? vm._inactive : vm.$.isDeactivated) || isHidden(vm.$parent))

/**
 * The options that Vue merged for the instance's definition, and will read again
 * after `beforeCreate`. With any mixin, they are Vue's own object and not the
 * user's. Vue 3's `$options` is slower, and on @vue/compat it is a copy.
 */
export const mergedOptions = (vm: Vm): Options =>
  isVue2 ? (vm.$vnode ? Object.getPrototypeOf(vm.$options) : vm.$options) : cachedOptions(vm.$)

/** The same from Vue 3's internal instance. The cache is filled by `beforeCreate`, or by reading `$options`. */
export const cachedOptions = (instance: Vue3Internal): Options =>
  instance.appContext.optionsCache.get(instance.type)!

/** Whether a phase that happens once has begun, so that a new hook would miss it. */
export function hasBegun(vm: Vm, phase: Phase): boolean {
  if (phase === MOUNTED) return isMounted(vm)
  // Vue 2 assigns `$el` just before `beforeMount`, and clears its `__vue__` just after `destroyed`.
  if (phase === BEFORE_MOUNT) return isVue2 ? '$el' in vm : !!vm.$.subTree
  return isVue2 ? vm._isDestroyed && !vm.$el?.__vue__ : vm.$.isUnmounted
}

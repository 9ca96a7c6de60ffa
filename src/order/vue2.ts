import { PHASES } from '../phases'
import { toArray } from '../internals/utils'
import { hide } from '../internals/hidden'
import { declaredPhases } from './phases'
import type { HookLists, Vm } from '../internals/types'
import { alignTeardown } from '../teardown/vue2'

/**
 * The Options hooks of each phase. A child's `$options` inherits them, and
 * Composition hooks shadow them with a longer list. A root inherits nothing, so
 * what it has when it is first seen has to stand in.
 */
export const declaredHooks = (vm: Vm): HookLists =>
  vm.$vnode ? Object.getPrototypeOf(vm.$options) : ((vm._lockstepRoot ||= { ...vm.$options }) as HookLists)

/**
 * Call once, right after `created`: that is when Vue 3 registers Options hooks,
 * so hooks registered later follow them on both majors.
 */
export const moveOptionsHooksLast = (vm: Vm, name: string, declared: HookLists): void => {
  const hooks = (vm.$options as HookLists)[name]
  if (hooks) {
    if (hooks !== declared[name]) declared[name]?.forEach(() => hooks.push(hooks.shift()!))
    // Below a kept-alive component, Vue 3 runs these two phases back to front.
    if (name.endsWith('activated') && !vm.$vnode?.data!.keepAlive) vm.$options[name] = [...hooks].reverse()
  }
}

const alignAfterCreated = function (this: Vm): void {
  const phases =
    this.$options.activated || this.$options.deactivated ? PHASES : declaredPhases(this._lockstepOrder!)
  for (const phase of phases) moveOptionsHooksLast(this, phase.vue2Name, this._lockstepOrder!)
  alignTeardown(this)
}

/** Call in `beforeCreate`. Gives the instance the order that its options ask for. */
export const alignOrder = (vm: Vm): void => {
  if (vm.$options.lockstep === 'vue3' && !vm._lockstepOrder) {
    // This is also when a root has to be seen: before its `setup` adds any hook.
    vm._lockstepOrder = declaredHooks(vm)
    vm.$options.created = [...toArray(vm.$options.created), hide(alignAfterCreated)]
  }
}

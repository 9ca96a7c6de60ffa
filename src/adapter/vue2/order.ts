import { PHASES, toVue2Name } from '../../phases'
import { hide } from '../hidden'
import type { Hook, Vm, Vue2HookLists } from '../types'
import { alignTeardown } from './teardown'

/**
 * The Options hooks of each phase. A child's `$options` inherits them, and
 * Composition hooks shadow them with a longer list. A root inherits nothing, so
 * what it has when it is first seen has to stand in.
 */
export const declaredHooks = (vm: Vm): Vue2HookLists =>
  vm.$vnode
    ? Object.getPrototypeOf(vm.$options)
    : (vm._lockstepDeclared ||= { ...(vm.$options as Vue2HookLists) })

/**
 * Call once, right after `created`: that is when Vue 3 registers Options hooks,
 * so hooks registered later follow them on both majors.
 */
export function moveOptionsHooksLast(vm: Vm, name: string, declared: Hook[] = []): void {
  const lists = vm.$options as Vue2HookLists
  let hooks = lists[name]
  if (!hooks) return
  if (hooks !== declared) hooks = lists[name] = hooks.slice(declared.length).concat(declared)
  // Below a kept-alive component, Vue 3 runs these two phases back to front.
  if (name.endsWith('activated') && !vm.$vnode?.data!.keepAlive) lists[name] = [...hooks].reverse()
}

const alignAfterCreated = /* @__PURE__ */ hide(function () {
  const declared = declaredHooks(this)
  for (const phase of PHASES) {
    const name = toVue2Name(phase)
    moveOptionsHooksLast(this, name, declared[name])
  }
  alignTeardown(this)
})

/** Call in `beforeCreate`. Gives the instance the order that its options ask for. */
export function alignOrder(vm: Vm): void {
  const options = vm.$options
  if (options.lockstepOrder === 'vue3' && !vm._lockstepAligned) {
    vm._lockstepAligned = true
    declaredHooks(vm) // A root must be seen before its `setup` adds any hook.
    options.created = [...(options.created || []), alignAfterCreated]
  }
}

// Splits `$destroy` in two, at the point where it patches the children away.
import { noop } from '../../internals/utils'
import type { Vm, Vue2VNode } from '../../internals/types'

/**
 * Runs the `beforeDestroy` hooks, stops the scope, and calls `then` with the component's tree.
 * The next call of `$destroy` does the rest. A half that has hooks to run goes through Vue's own:
 * it is the only way into the hook runner, with its error handling, current instance and events.
 */
export const runFirstHalf = (vm: Vm, then: (tree?: Vue2VNode) => void): void => {
  const patch = vm.__patch__
  const destroy = vm.$destroy
  let destroyed, events
  vm.__patch__ = (...args) => {
    // A `beforeDestroy` hook may still render. Vue sets this flag just before its last patch.
    if (!vm._isDestroyed) return patch.call(vm, ...args)
    then(vm._vnode)
    // Vue goes on to the `destroyed` hooks and `$off()`, and must find nothing.
    destroyed = vm.$options.destroyed
    events = vm._events
    vm.$options.destroyed = undefined
    vm._events = {}
  }
  vm.$destroy()

  vm.$options.destroyed = destroyed
  vm._events = events!
  // Or Vue would not call `$destroy` again.
  vm._isDestroyed = false
  // Vue looks at the end of `$children` first, so a long list is not searched again.
  if (!vm.$parent!._isBeingDestroyed && !vm.$options.abstract) vm.$parent!.$children.push(vm)

  vm.$destroy = () => {
    vm.$destroy = destroy
    vm._isDestroyed = true
    patch.call(vm, vm._vnode)
    // Vue is needed again only to run hooks, or to take the instance from a parent that stays.
    if (vm.$options.destroyed || vm._hasHookEvent || !vm.$parent!._isBeingDestroyed) {
      // It starts from the top, and must do nothing twice.
      vm.$options.beforeDestroy = vm._events['hook:beforeDestroy'] = undefined
      vm.__patch__ = noop
      vm._isBeingDestroyed = false
      if (vm._data!.__ob__) vm._data!.__ob__.vmCount++
      vm.$destroy()
    } else {
      vm.$off()
    }
  }
}

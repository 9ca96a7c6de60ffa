// `$destroy` in two halves. The first is all that it does before it turns to the children.
import { hide } from '../../internals/hidden'
import { remove } from '../../internals/utils'
import { callHook, type Vue2Vm } from '../../internals/vue2'

/** Leaves the instance as its children find it on plain Vue. Until `awaitSecondHalf`, `$destroy` does nothing. */
export function runFirstHalf(vm: Vue2Vm): void {
  callHook(vm, 'beforeDestroy')
  vm._isBeingDestroyed = true
  if (vm.$parent && !vm.$parent._isBeingDestroyed) remove(vm.$parent.$children, vm)
  vm._scope.stop()
  vm._isDestroyed = true
}

/** Lets the next call of `$destroy` through, and keeps it from running `beforeDestroy` again. */
export function awaitSecondHalf(vm: Vue2Vm): void {
  // Or Vue would not make that call.
  vm._isDestroyed = false

  const { $destroy } = vm
  vm.$destroy = () => {
    vm.$destroy = $destroy
    skipBeforeDestroy(vm)
    vm._isBeingDestroyed = false
    vm.$destroy()
  }
}

/** A stand-in takes the hooks' turn and puts them back, since later hooks may read them from `$options`. */
function skipBeforeDestroy(vm: Vue2Vm): void {
  const options = vm.$options
  const hooks = options.beforeDestroy
  const putBack = hide(() => {
    options.beforeDestroy = hooks
  })
  if (hooks) options.beforeDestroy = [putBack]
  if (vm._hasHookEvent) vm._events['hook:beforeDestroy'] = null
}

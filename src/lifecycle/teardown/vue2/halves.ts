// Splits `$destroy` in two halves. The first half is all that it does before it destroys the children, which includes
// `beforeDestroy`.
import { hide } from '../../../internals/hidden'
import { remove } from '../../../internals/utils'
import { callHook, type Vue2Vm } from '../../../internals/vue2'

interface Halved extends Vue2Vm {
  /** The `$destroy` that the instance had before its first half ran. */
  _wholeDestroy?: () => void
}

export const hasBegunEarly = (vm: Halved): boolean => !!vm._wholeDestroy

/** Leaves the instance as its children find it on plain Vue. Until `awaitSecondHalf`, `$destroy` does nothing. */
export function runFirstHalf(vm: Vue2Vm): void {
  callHook(vm, 'beforeDestroy')
  vm._isBeingDestroyed = true
  if (vm.$parent && !vm.$parent._isBeingDestroyed) remove(vm.$parent.$children, vm)
  vm._scope.stop()
  vm._isDestroyed = true
}

/** Lets the next call of `$destroy` through, and keeps it from running `beforeDestroy` again. */
export function awaitSecondHalf(vm: Halved): void {
  // Vue's `destroy` vnode hook calls `$destroy` only while `_isDestroyed` is false.
  vm._isDestroyed = false
  vm._wholeDestroy = vm.$destroy
  vm.$destroy = runSecondHalf
}

/** Runs the second half now. */
export function endTeardown(vm: Vue2Vm): void {
  awaitSecondHalf(vm)
  vm.$destroy()
}

function runSecondHalf(this: Halved): void {
  this.$destroy = this._wholeDestroy!
  skipBeforeDestroy(this)
  // `$destroy` removes the instance from this list again. Vue's `remove` checks the last item first, and would
  // otherwise search the whole list.
  const { $parent } = this
  if ($parent && !$parent._isBeingDestroyed && !this.$options.abstract) $parent.$children.push(this)
  this._isBeingDestroyed = false
  this.$destroy()
}

/** The hooks are replaced by one function that puts them back, because later hooks may read them from `$options`. */
function skipBeforeDestroy(vm: Vue2Vm): void {
  const options = vm.$options
  const hooks = options.beforeDestroy
  const putBack = hide(() => {
    options.beforeDestroy = hooks
  })
  if (hooks) options.beforeDestroy = [putBack]
  if (vm._hasHookEvent) vm._events['hook:beforeDestroy'] = null
}

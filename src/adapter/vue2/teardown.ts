// Vue 2 detaches an element first, and then destroys its components one whole
// subtree at a time. Vue 3 runs every `beforeUnmount` first, in the document.
// To match it, the first half of `$destroy` is run early; Vue's own call, when
// it comes, does the second half.
import type { Vm, Vue2VNode } from '../types'

/**
 * Call for an instance in order `'vue3'`. Teardown begins from above, so it is
 * the ancestors that are prepared, once each; a leaf pays nothing.
 */
export const alignTeardown = (vm: Vm): void => {
  // Unlike `$parent`, this does not skip `<transition>` and `<keep-alive>`.
  const owner = vm.$options.parent
  if (owner && !owner._lockstepUpdate) {
    owner._lockstepUpdate = owner._update
    // Those two come and go with what they wrap.
    owner._lockstepOrder ||= owner.$options.abstract && vm._lockstepOrder
    // `$destroy` stops the scope after its hooks and before it reaches any child.
    if (owner._lockstepOrder) owner._scope.cleanups.push(() => beginTeardown(owner._vnode))
    // `_update` is what patches. A `beforeUpdate` hook would serve too, at a higher cost.
    owner._update = watchAndUpdate
    alignTeardown(owner)
  }
}

/** Every render makes new vnodes, so the outgoing ones are marked before each patch. */
const watchAndUpdate = function (this: Vm, vnode: Vue2VNode, hydrating?: boolean): void {
  watchForRemoval(this._vnode)
  this._lockstepUpdate!(vnode, hydrating)
}

/** Returns whether `vnode` is a lockstep component, or an element around one. */
const watchForRemoval = (vnode?: Vue2VNode): unknown => {
  const found = vnode?.componentInstance?._lockstepOrder || vnode?.children?.filter(watchForRemoval).length
  // A vnode without data cannot be given any: the diff would no longer match it.
  if (found && vnode!.data) (vnode!.data.hook ||= {}).remove ||= beforeDetach
  return found
}

/** A vnode's `remove` hook. The element stays in the document until `detach` is called. */
const beforeDetach = (vnode: Vue2VNode, detach: () => void): void => {
  // Vue also calls this hook on a component's current root, when it removes
  // or merely deactivates that component. The outermost vnode decides.
  if (!vnode.data!.keepAlive && vnode.parent?.componentInstance!._vnode !== vnode) beginTeardown(vnode)
  detach()
}

const beginTeardown = (vnode?: Vue2VNode): void => {
  const vm = vnode?.componentInstance
  if (!vm) vnode?.children?.forEach(beginTeardown)
  else if (!vm._lockstepOrder) beginTeardown(vm._vnode)
  else if (vm._scope.active && !vm._isBeingDestroyed) runFirstHalf(vm)
}

/**
 * `$destroy` is the only way into Vue's hook runner, with its error handling,
 * current instance and hook event. So it is called, and what it would do after
 * stopping the scope is put out of its reach.
 */
const runFirstHalf = (vm: Vm): void => {
  const options = vm.$options
  const vnode = vm._vnode
  let destroyed, events, hasHookEvent
  vm._scope.cleanups.push(() => {
    destroyed = options.destroyed
    options.beforeDestroy = options.destroyed = vm._vnode = undefined
    events = vm._events
    hasHookEvent = vm._hasHookEvent
    vm._hasHookEvent = false
  })
  vm.$destroy()

  // Leave the instance ready for Vue's own call, less the hooks that have run.
  options.destroyed = destroyed
  events!['hook:beforeDestroy'] &&= []
  vm._events = events!
  vm._vnode = vnode
  vm._hasHookEvent = hasHookEvent!
  vm._isDestroyed = vm._isBeingDestroyed = false
  if (vm._data!.__ob__) vm._data!.__ob__.vmCount++
  // Vue looks at the end of `$children` first, so a long list is not searched again.
  if (!vm.$parent!._isBeingDestroyed && !options.abstract) vm.$parent!.$children.push(vm)
}

// Vue 2 detaches an element first, and then destroys its components one whole
// subtree at a time. Vue 3 runs every `beforeUnmount` first, in the document.
// To match it, the first half of `$destroy` is run early, and the second half
// when Vue's own call comes.
import type { Vm, Vue2VNode } from '../../internals/types'
import { runFirstHalf } from './halves'

/**
 * Call for an instance in order `'vue3'`. Teardown begins from above, so it is
 * the ancestors that are prepared, once each; a leaf pays nothing.
 */
export const alignTeardown = (vm: Vm): void => {
  // Unlike `$parent`, this does not skip `<transition>` and `<keep-alive>`.
  const owner = vm.$options.parent
  if (owner && !owner._lockstepPatch) {
    // Those two come and go with what they wrap.
    owner._lockstepOrder ||= owner.$options.abstract && vm._lockstepOrder
    // Both a re-render and `$destroy` reach the children through `__patch__`.
    owner._lockstepPatch = owner.__patch__
    owner.__patch__ = watchAndPatch
    alignTeardown(owner)
  }
}

const watchAndPatch: Vm['__patch__'] = function (this: Vm, old, vnode, hydrating, removeOnly) {
  // `$destroy` gives no new vnode, and the first patch gives the element to mount on as the old one.
  if (old !== this.$el) {
    if (vnode) watchForRemoval(old)
    else if (this._lockstepOrder) beginTeardown(old)
  }
  return this._lockstepPatch!(old, vnode, hydrating, removeOnly)
}

/**
 * Every render makes new vnodes, so the outgoing ones are marked before each patch.
 * Returns whether `vnode` is a lockstep component, or an element around one.
 */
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
  else if (!vm._isBeingDestroyed) runFirstHalf(vm, beginTeardown)
}

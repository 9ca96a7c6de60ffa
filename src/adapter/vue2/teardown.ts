// Vue 2 detaches an element first, and then destroys its components one whole
// subtree at a time. Vue 3 runs every `beforeUnmount` first, in the document.
// To match it, the first half of `$destroy` is run early; Vue's own call, when
// it comes, does the second half.
import { hide } from '../hidden'
import type { Vm, Vue2VNode } from '../types'

/** Call once for each instance in order `'vue3'`, after `created`. */
export function alignTeardown(vm: Vm): void {
  // `$destroy` stops the scope after its hooks and before it reaches any child.
  vm._scope.cleanups.push(() => beginChildren(vm, vm.$options.abstract ? undefined : vm))

  // The owner is the component whose patch can remove this one.
  const owner = vm.$options.parent
  if (owner && !owner._lockstepOwner) {
    owner._lockstepOwner = true
    owner.$on('hook:beforeUpdate', watchOwnTree)
    // `<transition>` and `<keep-alive>` come and go with what they wrap.
    if (owner.$options.abstract) alignTeardown(owner)
  }
}

// Every render makes new vnodes, so the outgoing ones are marked before each patch.
const watchOwnTree = /* @__PURE__ */ hide(function () {
  watchForRemoval(this._vnode!)
})

/** Returns whether there is a component at or below `vnode`. */
function watchForRemoval(vnode: Vue2VNode): boolean {
  let found = !!vnode.componentInstance
  for (const child of vnode.children || []) found = watchForRemoval(child) || found
  // A vnode without data cannot be given any: the diff would no longer match it.
  if (found && vnode.data) (vnode.data.hook ||= {}).remove ||= beforeDetach
  return found
}

/** A vnode's `remove` hook. The element stays in the document until `detach` is called. */
function beforeDetach(vnode: Vue2VNode, detach: () => void): void {
  // Vue also calls this hook on a component's current root, when it removes
  // or merely deactivates that component. The outermost vnode decides.
  if (!vnode.data!.keepAlive && vnode.parent?.componentInstance?._vnode !== vnode) beginTree(vnode)
  detach()
}

/** Outside a lockstep component, a plain one must not find its children gone before its turn. */
function beginTree(vnode: Vue2VNode, lockstepAncestor?: Vm): void {
  if (vnode.componentInstance) begin(vnode.componentInstance, lockstepAncestor)
  else for (const child of vnode.children || []) beginTree(child, lockstepAncestor)
}

function beginChildren(vm: Vm, lockstepAncestor?: Vm): void {
  // `<keep-alive>`: Vue 3 takes the hidden components before the visible one.
  if (vm.$options.abstract) {
    for (const key in vm.cache) {
      const cached = vm.cache[key]?.componentInstance
      if (cached?._inactive) begin(cached, lockstepAncestor)
    }
  }
  if (vm._vnode) beginTree(vm._vnode, lockstepAncestor)
}

function begin(vm: Vm, lockstepAncestor?: Vm): void {
  if (vm._isBeingDestroyed || !vm._scope.active) return
  if (vm._lockstepAligned) runFirstHalf(vm)
  else if (lockstepAncestor || vm.$options.abstract) beginChildren(vm, lockstepAncestor)
}

function bailOut(): never {
  throw bailOut
}

/**
 * `$destroy` is the only way into Vue's hook runner, with its error handling,
 * current instance and hook event. It is left where it would stop the scope.
 */
function runFirstHalf(vm: Vm): void {
  const { _scope: scope, $parent: parent } = vm
  const { stop } = scope
  scope.stop = bailOut
  try {
    vm.$destroy()
  } catch (error) {
    if (error !== bailOut) throw error
  }
  scope.stop = stop
  scope.stop()

  // Leave the instance ready for Vue's own call, less the hooks that have run.
  // Vue looks at the end of `$children` first, so a long list is not searched again.
  if (!parent!._isBeingDestroyed && !vm.$options.abstract) parent!.$children.push(vm)
  vm._isBeingDestroyed = false
  vm.$options.beforeDestroy = null
  vm.$off('hook:beforeDestroy')
}

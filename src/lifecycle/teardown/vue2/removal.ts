// Finds out that a patch is removing a vnode, before its element leaves the document.
import type { VNode } from '../../../internals/vue2'
import { beginRemoval } from './walk'

interface Watched extends VNode {
  /** Set once the vnode has been looked into. A tree that is used again, as with `v-once`, is not searched again. */
  holdsComponent?: boolean
}

/**
 * Every render makes new vnodes, so the outgoing ones are given a `remove` hook before
 * each patch. Returns whether `vnode` is a component, or an element around one.
 */
export function watchForRemoval(vnode: Watched | undefined): boolean {
  if (!vnode) return false
  if (vnode.componentInstance) {
    addRemoveHook(vnode)
    return true
  }
  if (!vnode.children) return false

  if (vnode.holdsComponent === undefined) {
    vnode.holdsComponent = false
    for (const child of vnode.children) {
      if (watchForRemoval(child)) vnode.holdsComponent = true
    }
    // A vnode without data cannot be given any, because Vue's `sameVnode` compares whether two vnodes have data.
    if (vnode.holdsComponent && vnode.data) {
      // An element's data is the user's own object, and may be frozen or shared.
      vnode.data = { ...vnode.data, hook: { ...vnode.data.hook } }
      addRemoveHook(vnode)
    }
  }
  return vnode.holdsComponent
}

/** The `remove` hooks that were made here, around a user's own. */
const chained = /* @__PURE__ */ new WeakSet<object>()

function addRemoveHook(vnode: VNode): void {
  const hooks = vnode.data!.hook!
  const { remove } = hooks
  if (!remove) {
    hooks.remove = beforeDetach
  } else if (remove !== beforeDetach && !chained.has(remove)) {
    hooks.remove = (removed, detach) => beforeDetach(removed, () => remove(removed, detach))
    chained.add(hooks.remove)
  }
}

function beforeDetach(vnode: VNode, detach: () => void): void {
  // Vue also calls this hook on a component's current root, when it removes
  // or merely deactivates that component. The outermost vnode decides.
  const isCurrentRoot = vnode.parent?.componentInstance?._vnode === vnode
  if (!isCurrentRoot) beginRemoval(vnode)
  detach()
}

// The DOM nodes of Vue 3's vnodes, and the marks on a node that both Vues know.
import type { VNode } from '../guestTypes'

/** The root of an island, or of a vnode of the host's inside a guest. */
export interface SharedNode extends Node {
  /** Vue 3 calls this in place of removing the node, since the host may have a transition for it. */
  _removeInHost?(): void
  /** The classes that the guest which rendered the element has put on it. */
  _guestClass?: string
  /** The classes that a guest further out has added to it, as the root of a vnode of the host's. */
  _addedClass?: string
  /** Set by the host's `updateClass` and `addTransitionClass`. */
  _prevClass?: string
  _transitionClasses?: string[]
}

/** The vnode that `vnode` comes down to, through any components and `Suspense` boundaries. */
export function innermostOf(vnode: VNode): VNode {
  const { component, suspense } = vnode
  const inner = component?.subTree ?? suspense?.activeBranch ?? suspense?.pendingBranch
  return inner ? innermostOf(inner as VNode) : vnode
}

export const firstNodeOf = (vnode: VNode): Node | null => innermostOf(vnode).el

/** Vue 3 expects a mounted node to have a parent. The host's keep-alive leaves a hidden root without one. */
export function findOrCreateParent(node: SharedNode): ParentNode | null {
  if (!node.parentNode && node._removeInHost) document.createDocumentFragment().appendChild(node)
  return node.parentNode
}

/** `first`, `last` and the siblings between them. */
export function nodesBetween(first: Node, last: Node): Node[] {
  const nodes = [first]
  for (let node = first; node !== last && node.nextSibling;) nodes.push((node = node.nextSibling))
  return nodes
}

export function detach(node: Node): void {
  node.parentNode?.removeChild(node)
}

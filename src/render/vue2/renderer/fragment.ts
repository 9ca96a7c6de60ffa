import type { VNode } from '../vnode/vnode'
import { Children, patchChildren, unmountChildren } from './children'
import type { Kind } from './kinds'
import { detach, move, nodesOf } from './patch'

/** A fragment's children stand between two empty text nodes. */
export const fragmentKind: Kind = {
  mount(vnode, container, anchor, parent) {
    vnode.el = container.insertBefore(document.createTextNode(''), anchor)
    vnode.anchor = container.insertBefore(document.createTextNode(''), anchor)
    new Children(vnode, container, vnode.anchor, parent).mount()
  },

  patch(old, vnode, parent, isOptimized) {
    vnode.el = old.el
    vnode.anchor = old.anchor
    patchChildren(old, vnode, vnode.anchor!.parentNode!, vnode.anchor, parent, isOptimized)
  },

  unmount(vnode, parent, shouldRemove) {
    unmountChildren(vnode.children as VNode[], parent, false)
    if (shouldRemove) rangeOf(vnode).forEach(detach)
  },

  move(vnode, container, anchor, reason) {
    container.insertBefore(vnode.el!, anchor)
    for (const child of vnode.children as VNode[]) move(child, container, anchor, reason)
    container.insertBefore(vnode.anchor!, anchor)
  },

  nodes: (vnode) => [vnode.el!, ...(vnode.children as VNode[]).flatMap(nodesOf), vnode.anchor!],
}

/** All nodes from the vnode's first to its last, whoever has put them there. */
export function rangeOf({ el, anchor }: VNode): Node[] {
  const nodes = []
  for (let node = el; node && node !== anchor; node = node.nextSibling) nodes.push(node)
  return [...nodes, anchor!]
}

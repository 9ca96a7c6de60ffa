// The four things that can happen to any vnode.
import type { Instance } from '../component/instance'
import { createHolder } from '../dom/namespaces'
import { Hint, isSameVNode, Shape, type VNode } from '../vnode/vnode'
import { kindOf, type MoveReason } from './kinds'
import { clearRefs, setRefs } from './templateRefs'

export function mount(vnode: VNode, container: Node, anchor: Node | null, parent: Instance | null): void {
  kindOf(vnode).mount(vnode, container, anchor, parent)
  if (vnode.ref) setRefs(vnode)
}

export function patch(old: VNode, vnode: VNode, parent: Instance | null, isInOptimized: boolean): void {
  if (old === vnode) return
  if (!isSameVNode(old, vnode)) return replace(old, vnode, parent)
  // A component's slots may close over what only the surrounding render knows, so its being a block is not enough.
  const startsBlock = vnode.isBlock && old.isBlock && !(vnode.shapeFlag & Shape.COMPONENT)
  const isOptimized = vnode.patchFlag !== Hint.BAIL && (isInOptimized || startsBlock)
  kindOf(vnode).patch(old, vnode, parent, isOptimized)
  if (vnode.ref) setRefs(vnode, old)
  else if (old.ref) clearRefs(old)
}

function replace(old: VNode, vnode: VNode, parent: Instance | null): void {
  const last = nodesOf(old).pop()!
  // The host takes a hidden page out of its parent, and the page goes on rendering.
  const container = last.parentNode ?? createHolder()
  const anchor = last.nextSibling
  unmount(old, parent, true)
  mount(vnode, container, anchor?.parentNode === container ? anchor : null, parent)
}

export function unmount(vnode: VNode, parent: Instance | null, shouldRemove: boolean): void {
  if (vnode.ref) clearRefs(vnode)
  // What `v-once` has rendered in a slot stays as it is, even when the slot is shown anew.
  if (vnode.cacheIndex !== undefined && parent && parent === vnode.ctx)
    parent.renderCache[vnode.cacheIndex] = undefined
  kindOf(vnode).unmount(vnode, parent, shouldRemove)
}

export function move(vnode: VNode, container: Node, anchor: Node | null, reason: MoveReason): void {
  kindOf(vnode).move(vnode, container, anchor, reason)
}

export const nodesOf = (vnode: VNode): Node[] => kindOf(vnode).nodes(vnode)

export function detach(node: Node): void {
  node.parentNode?.removeChild(node)
}

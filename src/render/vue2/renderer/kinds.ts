import type { Instance } from '../component/instance'
import { Comment, Fragment, Shape, Static, Text, type VNode } from '../vnode/vnode'
import { componentKind } from './component'
import { elementKind } from './element'
import { fragmentKind } from './fragment'
import { staticKind, textKind } from './leaves'

/** Keep-alive shows and hides a page by moving it, and that plays its transitions. */
export type MoveReason = 'reorder' | 'show' | 'hide'

/** All that the renderer can do with one kind of vnode. `parent` is the component in whose tree the vnode is. */
export interface Kind {
  mount(vnode: VNode, container: Node, anchor: Node | null, parent: Instance | null): void
  /** `isOptimized` says that both vnodes come from the same place in a compiled template. */
  patch(old: VNode, vnode: VNode, parent: Instance | null, isOptimized: boolean): void
  /** Without `shouldRemove`, the nodes leave the page with an ancestor. */
  unmount(vnode: VNode, parent: Instance | null, shouldRemove: boolean): void
  move(vnode: VNode, container: Node, anchor: Node | null, reason: MoveReason): void
  /** Its nodes in its container, in order. */
  nodes(vnode: VNode): Node[]
  /** The vnodes that are mounted directly below it, if those are not simply its list of children. */
  children?(vnode: VNode): VNode[]
  /** Keep-alive has shown or hidden an ancestor. */
  setActive?(vnode: VNode, isActive: boolean): void
}

/** A type such as `Teleport` brings its kind along, so that a bundle holds only those that it uses. */
export function kindOf({ type, shapeFlag }: VNode): Kind {
  if (typeof type === 'string') return elementKind
  if (shapeFlag & Shape.COMPONENT) return componentKind
  if (type === Text || type === Comment) return textKind
  if (type === Fragment) return fragmentKind
  if (type === Static) return staticKind
  const kind = (type as { __kind?(): Kind }).__kind?.()
  if (!kind)
    throw new TypeError(`[vue-lockstep] A vnode's type must be a tag or a component, and is ${String(type)}`)
  return kind
}

export function mountedChildrenOf(vnode: VNode): VNode[] {
  return (
    kindOf(vnode).children?.(vnode) ??
    (vnode.shapeFlag & Shape.ARRAY_CHILDREN ? (vnode.children as VNode[]) : [])
  )
}

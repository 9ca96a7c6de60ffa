import { callAsWritten } from '../compiled/withCtx'
import { renderingInstance } from '../component/current'
import type { RawSlots } from '../component/slots'
import { isArray, isFunction, isRecord, type Handler } from '../shared/values'
import { cloneVNode } from './clone'
import { createTextVNode, newVNode } from './create'
import { Comment, Fragment, Hint, Shape, Text, type VNode } from './vnode'

/** What the compiler says of a component's slots, as their `_`. */
export const SlotHint = { STABLE: 1, DYNAMIC: 2, FORWARDED: 3 } as const

export function setChildren(vnode: VNode, children: unknown): void {
  if (children == null) return assign(vnode, null, 0)
  if (isArray(children)) return assign(vnode, children, Shape.ARRAY_CHILDREN)
  if (isFunction(children)) return setChildren(vnode, { default: children, _ctx: renderingInstance })
  if (isRecord(children)) {
    if (vnode.shapeFlag & (Shape.ELEMENT | Shape.TELEPORT))
      setChildren(vnode, children.default && callAsWritten(children.default as Handler))
    else setSlots(vnode, children as RawSlots)
    return
  }
  if (vnode.shapeFlag & Shape.TELEPORT) assign(vnode, [createTextVNode(children)], Shape.ARRAY_CHILDREN)
  else assign(vnode, String(children), Shape.TEXT_CHILDREN)
}

function assign(vnode: VNode, children: unknown, shape: number): void {
  vnode.children = children
  vnode.shapeFlag |= shape
}

function setSlots(vnode: VNode, slots: RawSlots): void {
  if (slots._ === SlotHint.FORWARDED && renderingInstance) {
    // Slots that pass on the owner's are only as stable as those.
    const isStable = (renderingInstance.slots as RawSlots)._ === SlotHint.STABLE
    slots._ = isStable ? SlotHint.STABLE : SlotHint.DYNAMIC
    if (!isStable) vnode.patchFlag |= Hint.DYNAMIC_SLOTS
  } else if (!slots._ && !slots.__isSlots && Object.isExtensible(slots)) {
    slots._ctx = renderingInstance
  }
  assign(vnode, slots, Shape.SLOTS_CHILDREN)
}

/** The copy can be recognized as the same content, for as long as a render gives `vnode` again. */
export const copyOfUnchanging = (vnode: VNode): VNode => Object.assign(cloneVNode(vnode), { original: vnode })

/** Any child as a vnode that is free to be mounted. One that is in use, or shared, is copied. */
export function normalizeVNode(child: unknown): VNode {
  if (child == null || typeof child === 'boolean') return newVNode(Comment, null, null, 0)
  if (typeof child !== 'object') return newVNode(Text, null, String(child), Shape.TEXT_CHILDREN)
  if (isArray(child)) return newVNode(Fragment, null, [...child], Shape.ARRAY_CHILDREN)
  const vnode = child as VNode
  if (vnode.patchFlag === Hint.CACHED && !vnode.original) return copyOfUnchanging(vnode)
  return vnode.el === null || vnode.memo ? vnode : cloneVNode(vnode)
}

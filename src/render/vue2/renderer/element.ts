import type { Instance } from '../component/instance'
import { createElement } from '../dom/namespaces'
import { Shape, type VNode } from '../vnode/vnode'
import { Children, patchChildren, unmountChildren } from './children'
import { afterMount, afterUnmount, afterUpdate, beforeUnmount, beforeUpdate, hasHooks } from './elementHooks'
import { mountProps, patchProps } from './elementProps'
import type { Kind } from './kinds'
import { insertElement, moveElement, removeElement } from './placement'

export const elementKind: Kind = {
  mount(vnode, container, anchor, parent) {
    const el = (vnode.el = createElement(vnode.type as string, vnode.props, container))
    // Children come first, since a select's value needs its options.
    if (vnode.shapeFlag & Shape.TEXT_CHILDREN) el.textContent = vnode.children as string
    else if (vnode.shapeFlag & Shape.ARRAY_CHILDREN) new Children(vnode, el, null, parent).mount()
    mountProps(vnode, parent)
    insertElement(vnode, container, anchor, parent)
    if (vnode.transition || hasHooks(vnode)) afterMount(vnode, parent)
  },

  patch(old, vnode, parent, isOptimized) {
    vnode.el = old.el
    const isHooked = hasHooks(vnode)
    if (isHooked) beforeUpdate(old, vnode, parent)
    patchContent(old, vnode, parent, isOptimized)
    patchProps(old, vnode, parent, isOptimized)
    if (isHooked) afterUpdate(old, vnode, parent)
  },

  unmount(vnode, parent, shouldRemove) {
    const isHooked = hasHooks(vnode)
    if (isHooked) beforeUnmount(vnode, parent)
    if (vnode.shapeFlag & Shape.ARRAY_CHILDREN) unmountChildren(vnode.children as VNode[], parent, false)
    if (shouldRemove) removeElement(vnode)
    if (isHooked) afterUnmount(vnode, parent)
  },

  move: moveElement,

  nodes: (vnode) => [vnode.el!],
}

const textOf = ({ shapeFlag, children }: VNode): string =>
  shapeFlag & Shape.TEXT_CHILDREN ? (children as string) : ''

const hasLostProp = (old: VNode, vnode: VNode, key: string): boolean =>
  !!old.props?.[key] && vnode.props?.[key] == null

function patchContent(old: VNode, vnode: VNode, parent: Instance | null, isOptimized: boolean): void {
  const el = vnode.el!
  const hadList = old.shapeFlag & Shape.ARRAY_CHILDREN
  const hasList = vnode.shapeFlag & Shape.ARRAY_CHILDREN
  if (hasLostProp(old, vnode, 'innerHTML') || hasLostProp(old, vnode, 'textContent')) el.textContent = ''
  if (hadList && hasList) return patchChildren(old, vnode, el, null, parent, isOptimized)

  const text = textOf(vnode)
  // Text takes the place of all nodes at once.
  if (hadList) unmountChildren(old.children as VNode[], parent, !text)
  if (text !== textOf(old)) el.textContent = text
  if (hasList) new Children(vnode, el, null, parent).mount()
}

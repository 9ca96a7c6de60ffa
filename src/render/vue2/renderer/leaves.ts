// The vnodes that have no vnodes below them.
import { createHolder, namespaceWithin } from '../dom/namespaces'
import { Text, type VNode } from '../vnode/vnode'
import { rangeOf } from './fragment'
import type { Kind } from './kinds'
import { detach } from './patch'

/** Text and comments. As on Vue 3, a comment never changes. */
export const textKind: Kind = {
  mount(vnode, container, anchor) {
    const text = (vnode.children ?? '') as string
    vnode.el = vnode.type === Text ? document.createTextNode(text) : document.createComment(text)
    container.insertBefore(vnode.el, anchor)
  },

  patch(old, vnode) {
    vnode.el = old.el
    if (vnode.type === Text && vnode.children !== old.children) vnode.el!.nodeValue = vnode.children as string
  },

  unmount(vnode, _parent, shouldRemove) {
    if (shouldRemove) detach(vnode.el!)
  },

  move: (vnode, container, anchor) => void container.insertBefore(vnode.el!, anchor),

  nodes: (vnode) => [vnode.el!],
}

function parse(html: string, container: Node): Node[] {
  const namespace = namespaceWithin(container)
  // Only a template's content takes any HTML, such as a table row by itself.
  const holder = namespace ? createHolder(namespace) : document.createElement('template')
  holder.innerHTML = html
  return Array.from(((holder as HTMLTemplateElement).content ?? holder).childNodes)
}

/** A stretch of a template that the compiler has turned into HTML. */
export const staticKind: Kind = {
  mount(vnode, container, anchor) {
    const nodes = parse(vnode.children as string, container)
    for (const node of nodes) container.insertBefore(node, anchor)
    vnode.el = nodes[0]
    vnode.anchor = nodes[nodes.length - 1]
  },

  patch(old, vnode, parent) {
    if (old.children === vnode.children) return void Object.assign(vnode, { el: old.el, anchor: old.anchor })
    this.mount(vnode, old.el!.parentNode!, old.el, parent)
    this.unmount(old, parent, true)
  },

  unmount(vnode, _parent, shouldRemove) {
    if (shouldRemove) rangeOf(vnode).forEach(detach)
  },

  move(vnode, container, anchor) {
    for (const node of rangeOf(vnode)) container.insertBefore(node, anchor)
  },

  nodes: (vnode: VNode) => rangeOf(vnode),
}

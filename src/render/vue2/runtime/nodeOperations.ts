// Vue 3's DOM operations, for a tree in which some nodes are the host's.
//
// A vnode can bring a node that the host has made: an element as its `key`, a comment as its text, and a
// list of nodes as its static content. Vue 3 then places that node, and gives it props and a transition.
import type { RendererOptions } from '@vue/runtime-core'
import { unique } from '../../../internals/utils'
import type { Instance } from '../guestTypes'
import { findOrCreateParent, type SharedNode } from './nodes'

type Operations = RendererOptions<SharedNode, Element & SharedNode>

const classesIn = (text?: string | null): string[] => text?.match(/\S+/g) ?? []

/** Replaces the classes `old` with `next`, and keeps those that others have given the element. */
function patchSharedClass(el: Element, old: string | undefined, next: string | null): void {
  const replaced = classesIn(old)
  const kept = classesIn(el.getAttribute('class')).filter((name) => !replaced.includes(name))
  el.setAttribute('class', unique([...classesIn(next), ...kept]).join(' '))
}

export const wrapRendererOptions = (native: Operations): Operations => ({
  ...native,
  parentNode: findOrCreateParent as Operations['parentNode'],

  createElement: (tag, namespace, is, props) =>
    (props?.key as Node | undefined)?.nodeType
      ? (props!.key as unknown as Element)
      : native.createElement(tag, namespace, is, props),

  createComment: (text) =>
    (text as unknown as Node).nodeType ? (text as never) : native.createComment(text),

  insertStaticContent(content, parent, anchor, ...rest) {
    if (typeof content === 'string') return native.insertStaticContent!(content, parent, anchor, ...rest)
    const nodes = content as Node[]
    // After hydration, or after the host has replaced its root, the nodes are in their place.
    if (nodes[0].parentNode !== parent) for (const node of nodes) parent.insertBefore(node, anchor)
    return [nodes[0], nodes[nodes.length - 1]]
  },

  remove(node) {
    if (node._removeInHost) node._removeInHost()
    else native.remove(node)
  },

  patchProp(el, key, old, next, namespace, parent) {
    if (key === 'class' && (parent as Instance | null)?.renderHostVNode) {
      patchSharedClass(el, el._addedClass, next)
      el._addedClass = next
      return
    }
    if (key === 'class' && el._guestClass !== undefined) {
      const oldClass = el._guestClass
      el._guestClass = next ?? ''
      if (el._prevClass || el._addedClass || el._transitionClasses?.length)
        return patchSharedClass(el, oldClass, next)
    }
    native.patchProp(el, key, old, next, namespace, parent)
  },
})

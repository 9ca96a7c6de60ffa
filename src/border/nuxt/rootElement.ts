// Nuxt sends the key of a component's fetched data as an attribute of its root. Of several roots, the first has it.
import * as vue3 from '#vue3'
import type { Data } from '../../internals/utils'
import { isElement } from '../tree/nodes'

/** `tree` is what a render function has given. */
export function addToRoot(tree: unknown, attrs: Data): unknown {
  let isAdded = false
  function add(node: unknown): unknown {
    if (Array.isArray(node)) return node.map(add)
    if (isAdded || !vue3.isVNode(node)) return node
    if (node.type === vue3.Fragment)
      return Object.assign(vue3.cloneVNode(node), { children: add(node.children) })
    // Vue's types for a text and a comment are symbols.
    isAdded = typeof node.type !== 'symbol'
    return isAdded ? vue3.cloneVNode(node, attrs) : node
  }
  return add(tree)
}

/** `first` is the first node that the server has sent for a component. Several roots stand between `[` and `]`. */
export function firstElementOf(first: Node): Element | undefined {
  let depth = 0
  for (let node: Node | null = first; node; node = depth ? node.nextSibling : null) {
    if (isElement(node)) return node
    if (node.nodeType === 8) depth += Number(node.nodeValue === '[') - Number(node.nodeValue === ']')
  }
}

// Makes the server's nodes what the other major expects to hydrate.
import type { Vue2Instance } from '../../hosts'
import { isDev } from '../../internals/dev'
import { detach, isElement } from '../tree/nodes'
import { addsStyling } from './shared'

/** A holder that is not one element for Vue 3's server renderer is a fragment, which begins with this comment. */
export const HOLDER_MARK = 'vue2'

const isComment = (node: Node | null, text: string): boolean =>
  node?.nodeType === 8 && node.nodeValue === text

/** Vue 3's server renderer puts these around a fragment. */
const depthChangeAt = (node: Node): number => Number(isComment(node, '[')) - Number(isComment(node, ']'))

/**
 * Takes out the comments around the tree of a holder, if it has any. Returns the first node of that tree. `major` is
 * that of the Vue which has found `first`, and may yet ask it for the next node.
 */
export function unwrapHolder(first: ChildNode, major: 2 | 3): ChildNode {
  const mark = first.nextSibling
  if (!isComment(first, '[') || !isComment(mark, HOLDER_MARK)) return first
  let last = first
  for (let depth = 1; depth;) {
    last = last.nextSibling!
    depth += depthChangeAt(last)
  }
  if (mark!.nextSibling === last) last.before('')
  const next = last.nextSibling
  const root = unwrapHolder(mark!.nextSibling!, major)
  ;[first, mark!, last].forEach(detach)
  // Vue 2 takes `first` for the whole of an island. Vue 3.2 looks for the end of the fragment only after the mount.
  Object.defineProperty(first, 'nextSibling', { value: major === 2 ? next : last })
  Object.defineProperty(last, 'nextSibling', { value: next })
  return root
}

/** Runs `hydrate`. In development, Vue 3 would warn of what Vue 2 has added to `root`, the first node of the island of `vm`. */
export function allowingStyling(vm: Vue2Instance, root: Node, hydrate: () => void): void {
  const ALLOW = 'data-allow-mismatch'
  if (!isDev || !isElement(root) || root.hasAttribute(ALLOW) || !addsStyling(vm.$vnode)) return hydrate()
  root.setAttribute(ALLOW, 'class,style')
  hydrate()
  root.removeAttribute(ALLOW)
}

/** Where hydration fails, Vue 2 replaces the node. It first reads its `tagName`, also that of a comment. */
export const withTagName = (node: Node): Element =>
  isElement(node) ? node : (Object.assign(node, { tagName: '' }) as Element)

/** `first` is the first node that the server has sent for a component. Of several roots, the first counts. */
export function firstElementOf(first: Node): Element | undefined {
  let depth = 0
  for (let node: Node | null = first; node; node = depth ? node.nextSibling : null) {
    if (isElement(node)) return node
    depth += depthChangeAt(node)
  }
}

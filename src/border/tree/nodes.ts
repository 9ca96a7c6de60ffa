// The DOM nodes of Vue 3's vnodes.
import * as vue3 from '#vue3'
import type { Vue3VNode } from '../../hosts'
import { isObject } from '../../internals/utils'

/** On 2.7, `isVNode` takes those of Vue 2 too. And in development, a proxy of an instance warns of a name that is read. */
export const isVue3VNode = (value: unknown): value is Vue3VNode => isObject(value) && '__v_isVNode' in value

/** The vnode that `vnode` comes down to, through any components and `Suspense` boundaries. */
export function innermostOf(vnode: Vue3VNode): Vue3VNode {
  const { component, suspense } = vnode
  const inner = component?.subTree ?? suspense?.activeBranch ?? suspense?.pendingBranch
  return inner ? innermostOf(inner as Vue3VNode) : vnode
}

export const firstNodeOf = (vnode: Vue3VNode): Node | null => innermostOf(vnode).el

/** Vue's `PatchFlags.DEV_ROOT_FRAGMENT`. In development, its compiler keeps the comments beside a template's one root. */
const DEV_ROOT_FRAGMENT = 2048

/** If `vnode` is one root with comments beside it, that root. */
export function rootAmongComments({ patchFlag, children }: Vue3VNode): Vue3VNode | undefined {
  if (patchFlag <= 0 || !(patchFlag & DEV_ROOT_FRAGMENT)) return undefined
  const roots = (children as Vue3VNode[]).filter(
    (child) => child.type !== vue3.Comment || child.children === 'v-if',
  )
  return roots.length === 1 ? roots[0] : undefined
}

/** `first`, `last` and the siblings between them. */
export function nodesBetween(first: Node, last: Node): Node[] {
  const nodes = [first]
  for (let node = first; node !== last && node.nextSibling;) nodes.push((node = node.nextSibling))
  return nodes
}

export const isElement = (node: Node | null | undefined): node is Element => node?.nodeType === 1

export function detach(node: Node): void {
  node.parentNode?.removeChild(node)
}

/** The classes of the transition that Vue 3 is playing on `node`. It keeps them under `_vtc`, since 3.3 as a symbol. */
export function transitionClassesOf(node: Node | undefined): string[] {
  const key =
    node &&
    Reflect.ownKeys(node).find((each) => (typeof each === 'symbol' ? each.description : each) === '_vtc')
  return key ? [...(Reflect.get(node, key) ?? [])] : []
}

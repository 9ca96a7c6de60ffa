// The vnode type that shows a holder's tree. Vue 3 leaves a type that is shaped like `Teleport` to place its own nodes.
// It plays no transition for one, so that is done here.
import * as host from '#host'
import * as vue3 from '#vue3'
import { ShapeFlags, type Renderer, type Suspense, type Vue3VNode } from '../../hosts'
import { unwrapHolder } from '../server/hydration'
import { detach, isElement } from '../tree/nodes'
import { playEnter, playLeave } from '../tree/vue2Patch'
import type { Holder } from './holder'
import { isHidingPage } from './keepAlive'

type Transition = NonNullable<Vue3VNode['transition']>

const holderOf = (vnode: Vue3VNode): Holder => vnode.props!.holder

/** The transition of Vue 3's that plays when the root comes or goes. */
const transitionOf = ({ transition, props }: Vue3VNode): Transition | null =>
  transition && !transition.persisted && isElement(props!.holder.el) ? transition : null

function insert(nodes: Node[], container: Node, anchor: Node | null): void {
  for (const node of nodes) container.insertBefore(node, anchor)
}

/** Plays the enter of Vue 3's transition around `place`, which puts the nodes in. Returns whether there is one. */
export function enter(vnode: Vue3VNode, place?: () => void): boolean {
  const el = holderOf(vnode).el as Element
  const transition = transitionOf(vnode)
  transition?.beforeEnter(el)
  place?.()
  if (transition) vue3.queuePostFlushCb(() => transition.enter(el))
  return !!transition
}

/** Plays the leave of Vue 3's transition, or else of Vue 2's at the tree's root, and then calls `takeOut`. */
function leave(vnode: Vue3VNode, takeOut: () => void): void {
  const holder = holderOf(vnode)
  const el = holder.el as Element
  const transition = transitionOf(vnode)
  const { afterLeave } =
    vnode.transition?.persisted === false ? vnode.transition : ({} as Partial<Transition>)
  function done(): void {
    takeOut()
    afterLeave?.()
  }
  if (!transition) return host.runVue2(() => playLeave(holder.tree, done))
  const play = (): void => transition.leave(el, done)
  if (transition.delayLeave) transition.delayLeave(el, takeOut, play)
  else play()
}

function move(vnode: Vue3VNode, container: Node, anchor: Node | null): void {
  const holder = holderOf(vnode)
  const place = (): void => insert(holder.nodes(), container, anchor)
  const wasHidden = holder.isHidden
  holder.isHidden = isHidingPage
  if (wasHidden === holder.isHidden) place()
  else if (holder.isHidden) leave(vnode, place)
  else if (!enter(vnode, place) && holder.vm._isMounted) host.runVue2(() => playEnter(holder.vm, holder.tree))
}

export const HolderNode = {
  __isTeleport: true,
  move,

  process(
    old: Vue3VNode | null,
    vnode: Vue3VNode,
    container: Node,
    anchor: Node | null,
    ...rest: unknown[]
  ): void {
    const [, suspense, namespace] = rest as [unknown, Suspense | null, unknown]
    const holder = holderOf(vnode)
    holder.onPatch()
    // Vue 3's patch has chosen this type by now. For `v-bind()` in a style, it asks whether a root is an element.
    vnode.shapeFlag = ShapeFlags.TELEPORT | ShapeFlags.ELEMENT
    vnode.el = holder.el ?? null
    // Until 3.4 the namespace is a boolean.
    holder.patch(namespace === 'mathml' ? 'math' : namespace ? 'svg' : undefined)
    vnode.el = holder.el!
    vnode.anchor = holder.lastNode
    if (old) return
    const nodes = holder.nodes()
    if (holder.serverNode) return
    holder.isHidden = !!suspense?.pendingBranch
    if (holder.isHidden) insert(nodes, container, anchor)
    else enter(vnode, () => insert(nodes, container, anchor))
  },

  /** Vue 2 hydrates the node. The last argument is Vue 3's own function for that, which the islands need. */
  hydrate(node: ChildNode, vnode: Vue3VNode, ...rest: unknown[]): void {
    const [parent, suspense, namespace] = rest
    host.adoptHydration(rest[rest.length - 1] as Renderer['hydrateNode'])
    const { parentNode, nextSibling } = node
    const root = (holderOf(vnode).serverNode = unwrapHolder(node, 3))
    HolderNode.process(null, vnode, parentNode!, null, parent, suspense, namespace)
    // Vue 2 replaces a node that it cannot hydrate, and Vue 3.2 goes on from there.
    if (root === node && !node.parentNode) Object.defineProperty(node, 'nextSibling', { value: nextSibling })
  },

  /** The last argument says whether the nodes are to be removed, or leave with an ancestor. */
  remove(vnode: Vue3VNode, ...rest: unknown[]): void {
    if (!rest[rest.length - 1]) return
    const holder = holderOf(vnode)
    const nodes = holder.nodes()
    if (holder.isHidden) nodes.forEach(detach)
    else leave(vnode, () => nodes.forEach(detach))
    // Vue 3 goes on to remove `el` itself, through the transition.
    Object.assign(vnode, { el: document.createComment(''), transition: null })
  },
}

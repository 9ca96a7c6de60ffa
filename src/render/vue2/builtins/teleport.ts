import { isDev } from '../../../internals/dev'
import type { Instance } from '../component/instance'
import { isOn } from '../dom/attributes'
import { createHolder } from '../dom/namespaces'
import { warnAbout } from '../errors/warn'
import { Children, patchChildren, unmountChildren } from '../renderer/children'
import type { HydratingKind } from '../renderer/hydrate'
import { detach, move, nodesOf } from '../renderer/patch'
import { afterPatch } from '../scheduler/queue'
import { isString } from '../shared/values'
import type { VNode } from '../vnode/vnode'
import { isTeleportDisabled } from './teleportProps'

/** What all the vnodes of one teleport share. */
interface Portal {
  /** The latest of them. */
  vnode: TeleportVNode
  target: Node | null
  /** The `to` by which it was looked up. */
  to?: unknown
  /** Marks the teleport's place in its target, whether or not the children are there. */
  targetAnchor: Node
  /** What the children stand before. It is unset while they wait to be mounted. */
  end?: Node
  isUnmounted?: boolean
}

interface TeleportVNode extends VNode {
  portal: Portal
}

const childrenOf = (vnode: TeleportVNode): VNode[] => (vnode.portal.end ? (vnode.children as VNode[]) : [])

const createMarker = (text: string): Node =>
  isDev ? document.createComment(text) : document.createTextNode('')

function aim(vnode: TeleportVNode, parent: Instance | null): void {
  const to = (vnode.portal.to = vnode.props?.to)
  const target = isString(to) ? document.querySelector(to) : (to as Node | undefined)
  if (target) {
    vnode.portal.target = target
    target.appendChild(vnode.portal.targetAnchor)
  } else if (isDev && !isTeleportDisabled(vnode)) {
    warnAbout(parent, `Failed to locate Teleport target ${isString(to) ? `with selector "${to}"` : to}.`)
  }
}

/** Mounts the children where they now belong, or moves them there. With no target, they wait. */
function place(vnode: TeleportVNode, parent: Instance | null, hasNewTarget?: boolean): void {
  const { portal } = vnode
  const end = isTeleportDisabled(vnode) ? vnode.anchor! : portal.target && portal.targetAnchor
  if (!end) return
  if (!portal.end) new Children(vnode, end.parentNode!, end, parent).mount()
  else if (end !== portal.end || (hasNewTarget && end === portal.targetAnchor)) {
    for (const child of childrenOf(vnode)) move(child, end.parentNode!, end, 'reorder')
  }
  portal.end = end
}

function open(vnode: TeleportVNode, parent: Instance | null, end?: Node): void {
  const portal: Portal = (vnode.portal = {
    vnode,
    target: null,
    to: vnode.props?.to,
    targetAnchor: document.createTextNode(''),
    end,
  })
  function start(): void {
    if (portal.isUnmounted || portal.target) return
    // Teleports among a disabled one's children take their places in a target ahead of it.
    if (isTeleportDisabled(portal.vnode)) place(portal.vnode, parent)
    aim(portal.vnode, parent)
    place(portal.vnode, parent)
  }
  // The host may not have put a new component into the page yet, and with it a target that is nearby.
  const isDeferred = isOn(vnode.props?.defer) && !isTeleportDisabled(vnode)
  if (isDeferred || isWaitingForHost(vnode, parent)) afterPatch(start, isDeferred ? undefined : -2)
  else start()
}

function isWaitingForHost(vnode: VNode, parent: Instance | null): boolean {
  const to = vnode.props?.to
  return (
    !isTeleportDisabled(vnode) &&
    isString(to) &&
    !!parent?.nearestIsland?.isWaiting &&
    !document.querySelector(to)
  )
}

const teleportKind: HydratingKind = {
  mount(vnode: TeleportVNode, container, anchor, parent) {
    vnode.el = container.insertBefore(createMarker('teleport start'), anchor)
    vnode.anchor = container.insertBefore(createMarker('teleport end'), anchor)
    open(vnode, parent)
  },

  /** The server renders only a disabled teleport's children. Others are mounted now. */
  hydrate(vnode: TeleportVNode, cursor, parent) {
    const isInPlace = isTeleportDisabled(vnode)
    const inside = (): unknown => isInPlace && cursor.hydrateChildren(vnode, parent, 'teleport end')
    if (!cursor.hydrateBetween('teleport start', 'teleport end', vnode, inside)) return false
    open(vnode, parent, isInPlace ? vnode.anchor! : undefined)
    return true
  },

  patch(old: TeleportVNode, vnode: TeleportVNode, parent, isOptimized) {
    const { el, anchor, portal } = old
    Object.assign(vnode, { el, anchor, portal })
    portal.vnode = vnode
    if (portal.end)
      patchChildren(old, vnode, portal.end.parentNode ?? createHolder(), portal.end, parent, isOptimized)

    const wasMissing = isTeleportDisabled(old) && !portal.target
    const hasNewTarget = !isTeleportDisabled(vnode) && (vnode.props?.to !== portal.to || wasMissing)
    if (hasNewTarget) aim(vnode, parent)
    place(vnode, parent, hasNewTarget)
  },

  unmount(vnode: TeleportVNode, parent, shouldRemove) {
    const { portal } = vnode
    portal.isUnmounted = true
    // No ancestor takes teleported nodes along.
    unmountChildren(childrenOf(vnode), parent, shouldRemove || portal.end !== vnode.anchor)
    detach(portal.targetAnchor)
    if (shouldRemove) [vnode.el!, vnode.anchor!].forEach(detach)
  },

  move(vnode: TeleportVNode, container, anchor) {
    for (const node of this.nodes(vnode)) container.insertBefore(node, anchor)
  },

  nodes(vnode: TeleportVNode) {
    const inPlace = vnode.portal.end === vnode.anchor ? childrenOf(vnode) : []
    return [vnode.el!, ...inPlace.flatMap(nodesOf), vnode.anchor!]
  },

  children: childrenOf,
}

/** Renders its children in the element `to`. */
export const Teleport = {
  name: 'Teleport',
  __isTeleport: true,

  __kind: () => teleportKind,
}

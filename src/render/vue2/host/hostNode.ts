// A vnode of the host's, as a vnode of ours. It counts as an element: it can be given props, a ref and a transition.
import { isHidden } from '../component/activation'
import type { Instance } from '../component/instance'
import { patchClass, type ClassedElement } from '../dom/class'
import {
  afterMount,
  afterUnmount,
  afterUpdate,
  beforeMount,
  beforeUnmount,
  beforeUpdate,
  hasHooks,
} from '../renderer/elementHooks'
import { mountProps, patchProps } from '../renderer/elementProps'
import type { HydratingKind } from '../renderer/hydrate'
import { detach, nodesOf } from '../renderer/patch'
import { insertElement, moveElement, removeElement } from '../renderer/placement'
import { passRootNodeUp } from '../renderer/renderEffect'
import { afterPatch } from '../scheduler/queue'
import { createVNode } from '../vnode/create'
import type { VNode } from '../vnode/vnode'
import { HostTree } from './hostTree'
import { islandAtRootOf } from './islandComponent'
import type { HostVNode } from './types'

export interface HostNodeVNode extends VNode {
  hostVNode: HostVNode
  /** What all the vnodes of one node share: the host's tree, and the latest of them. */
  link: { tree: HostTree; vnode: HostNodeVNode }
}

const isElement = ({ el }: VNode): boolean => el!.nodeType === 1

const isHooked = (vnode: VNode): boolean => hasHooks(vnode) && isElement(vnode)

/** Our props go on the host's element as they would on one of ours. The classes of both sides add up. */
function adoptRoot(vnode: HostNodeVNode, parent: Instance | null): void {
  const el = (vnode.el = vnode.link.tree.el as ClassedElement & { _prevClass?: string })
  if (!isElement(vnode)) return
  if (vnode.props?.class) el._hostClasses ??= () => el._prevClass ?? ''
  mountProps(vnode, parent)
}

function connect(vnode: HostNodeVNode, parent: Instance | null, serverNode?: Node): void {
  const tree = new HostTree(parent)
  const link = (vnode.link = { tree, vnode })
  tree.show(vnode.hostVNode, serverNode)
  adoptRoot(vnode, parent)
  tree.onRootChange = () => {
    if (link.vnode.el === tree.el) return
    adoptRoot(link.vnode, parent)
    if (parent?.subTree === link.vnode) passRootNodeUp(parent)
  }
  const runInsertHooks = tree.takeInsertHooks()
  if (runInsertHooks) afterPatch(runInsertHooks)
}

const gather = ({ link }: HostNodeVNode): void => islandAtRootOf(link.tree.carrier)?.gather()

const hostNodeKind: HydratingKind = {
  mount(vnode: HostNodeVNode, container, anchor, parent) {
    connect(vnode, parent)
    if (isElement(vnode)) insertElement(vnode, container, anchor, parent)
    else container.insertBefore(vnode.el!, anchor)
    if (isHooked(vnode) || (vnode.transition && isElement(vnode))) afterMount(vnode, parent)
    gather(vnode)
  },

  hydrate(vnode: HostNodeVNode, cursor, parent) {
    if (!cursor.node) return false
    connect(vnode, parent, cursor.node)
    gather(vnode)
    cursor.node = this.nodes(vnode).pop()!.nextSibling
    if (isHooked(vnode)) {
      beforeMount(vnode, parent)
      afterMount(vnode, parent)
    }
    return true
  },

  patch(old: HostNodeVNode, vnode: HostNodeVNode, parent) {
    const link = (vnode.link = old.link)
    link.vnode = vnode
    vnode.el = old.el
    if (isHooked(vnode)) beforeUpdate(old, vnode, parent)
    if (vnode.hostVNode !== old.hostVNode) link.tree.show(vnode.hostVNode)
    if (vnode.el !== old.el || !isElement(vnode)) return
    patchProps(old, vnode, parent, false)
    // The host may just have set the attribute to its own classes alone.
    if (vnode.props?.class) patchClass(vnode.el as Element, vnode.props.class as string)
    if (isHooked(vnode)) afterUpdate(old, vnode, parent)
  },

  unmount(vnode: HostNodeVNode, parent, shouldRemove) {
    const isLeftToHost = shouldRemove && !vnode.transition && !!vnode.el!.parentNode
    const nodes = shouldRemove && !isLeftToHost ? this.nodes(vnode) : []
    if (isHooked(vnode)) beforeUnmount(vnode, parent)
    vnode.link.tree.destroy(isLeftToHost)
    if (nodes.length === 1 && isElement(vnode)) removeElement(vnode)
    else nodes.forEach(detach)
    if (isHooked(vnode)) afterUnmount(vnode, parent)
  },

  move(vnode: HostNodeVNode, container, anchor, reason) {
    moveElement(vnode, container, anchor, isElement(vnode) ? reason : 'reorder')
    gather(vnode)
  },

  nodes(vnode: HostNodeVNode) {
    const island = islandAtRootOf(vnode.link.tree.carrier)
    return island ? nodesOf(island.vnode!) : [vnode.el!]
  },

  setActive({ link: { tree } }: HostNodeVNode, isActive) {
    if (!isHidden(tree.owner)) tree.setActive(isActive)
  },
}

export const HostNode = { name: 'HostNode', __kind: () => hostNodeKind }

export function createHostNode(hostVNode: HostVNode): VNode {
  const { key } = hostVNode
  const vnode = createVNode(HostNode, key === undefined ? null : { key }) as HostNodeVNode
  vnode.hostVNode = hostVNode
  // The attributes of scoped styles are the host's business here.
  vnode.scopeId = null
  return vnode
}

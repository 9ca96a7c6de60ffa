// A vnode of the host's, as a vnode of ours. It counts as an element: it can be given props, a ref and a transition.
import { placeholderHooks } from '../../../internals/vue2'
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
} from '../renderer/elementHooks'
import { mountProps, patchProps } from '../renderer/elementProps'
import type { HydratingKind } from '../renderer/hydrate'
import { detach, nodesOf } from '../renderer/patch'
import { insertElement, moveElement, removeElement } from '../renderer/placement'
import { passRootNodeUp } from '../renderer/renderEffect'
import { afterPatch } from '../scheduler/queue'
import { defineAccessor, noop } from '../shared/values'
import { createCommentVNode, createTextVNode, createVNode } from '../vnode/create'
import { Shape, type VNode } from '../vnode/vnode'
import { createCarrier } from './carrier'
import { islandAtRootOf } from './islandComponent'
import type { HostVm, HostVNode } from './types'
import { createHostVNode, fromHostVue } from './vue'

export interface HostNodeVNode extends VNode {
  hostVNode: HostVNode
  /** What all the vnodes of one node share: the carrier, and the latest of them. */
  link: { carrier: HostVm; vnode: HostNodeVNode; parent: Instance | null }
}

const isElement = ({ el }: VNode): boolean => el!.nodeType === 1

/** The host's vnodes hold their DOM, so one that has been shown elsewhere is copied. */
function showInCarrier({ link: { carrier }, hostVNode }: HostNodeVNode, hydrating?: boolean): void {
  const tree = hostVNode.elm
    ? createHostVNode({ ...hostVNode, children: hostVNode.children?.slice() })
    : hostVNode
  tree.parent = carrier.$vnode
  carrier._update(tree, hydrating)
}

/** Our props go on the host's element as they would on one of ours. The classes of both sides add up. */
function adoptElement(vnode: HostNodeVNode, parent: Instance | null): void {
  if (!isElement(vnode)) return
  const el = vnode.el as ClassedElement & { _prevClass?: string }
  if (vnode.props?.class) el._hostClasses ??= () => el._prevClass ?? ''
  mountProps(vnode, parent)
}

function connect(vnode: HostNodeVNode, parent: Instance | null, serverNode?: Node): void {
  const placeholder = createHostVNode({ tag: 'carrier', data: { hook: { insert: noop } } })
  const carrier = createCarrier(parent, placeholder)
  const link = (vnode.link = { carrier, vnode, parent })
  carrier.$el = serverNode as Element
  showInCarrier(vnode, !!serverNode)
  vnode.el = carrier.$el
  adoptElement(vnode, parent)

  // The host sets this when a component in the carrier has replaced its root, even one that keep-alive is hiding.
  function followRoot(el: Node): void {
    if (el !== carrier._vnode?.elm || el === link.vnode.el || carrier._isBeingDestroyed) return
    link.vnode.el = el
    adoptElement(link.vnode, parent)
    if (parent?.subTree === link.vnode) passRootNodeUp(parent)
  }
  defineAccessor(placeholder, 'elm', () => link.vnode.el, followRoot)

  const inserted = placeholder.data!.pendingInsert ?? []
  placeholder.data!.pendingInsert = null
  afterPatch(() => {
    carrier._isMounted = true
    if (!carrier._isBeingDestroyed) for (const each of inserted) each.data!.hook!.insert!(each)
  })
}

const gather = ({ link }: HostNodeVNode): void => islandAtRootOf(link.carrier)?.gather()

const hostNodeKind: HydratingKind = {
  mount(vnode: HostNodeVNode, container, anchor, parent) {
    connect(vnode, parent)
    if (isElement(vnode)) {
      insertElement(vnode, container, anchor, parent)
      afterMount(vnode, parent)
    } else {
      container.insertBefore(vnode.el!, anchor)
    }
    gather(vnode)
  },

  hydrate(vnode: HostNodeVNode, cursor, parent) {
    if (!cursor.node) return false
    connect(vnode, parent, cursor.node)
    gather(vnode)
    cursor.node = this.nodes(vnode).pop()!.nextSibling
    if (isElement(vnode)) {
      beforeMount(vnode, parent)
      afterMount(vnode, parent)
    }
    return true
  },

  patch(old: HostNodeVNode, vnode: HostNodeVNode, parent) {
    const link = (vnode.link = old.link)
    link.vnode = vnode
    vnode.el = old.el
    if (isElement(vnode)) beforeUpdate(old, vnode, parent)
    if (vnode.hostVNode !== old.hostVNode) showInCarrier(vnode)
    if (vnode.el !== old.el || !isElement(vnode)) return
    patchProps(old, vnode, parent, false)
    // The host may just have set the attribute to its own classes alone.
    if (vnode.props?.class) patchClass(vnode.el as Element, vnode.props.class as string)
    afterUpdate(old, vnode, parent)
  },

  unmount(vnode: HostNodeVNode, parent, shouldRemove) {
    const { carrier } = vnode.link
    if (isElement(vnode)) beforeUnmount(vnode, parent)
    if (shouldRemove && !vnode.transition && vnode.el!.parentNode) {
      // The host removes its own tree, so that its transitions play.
      carrier._update(fromHostVue().createElement())
      detach(carrier.$el!)
      carrier.$destroy()
    } else {
      const nodes = this.nodes(vnode)
      carrier.$destroy()
      if (shouldRemove && isElement(vnode)) removeElement(vnode)
      else if (shouldRemove) nodes.forEach(detach)
    }
    if (isElement(vnode)) afterUnmount(vnode, parent)
  },

  move(vnode: HostNodeVNode, container, anchor, reason) {
    moveElement(vnode, container, anchor, isElement(vnode) ? reason : 'reorder')
    gather(vnode)
  },

  nodes(vnode: HostNodeVNode) {
    const island = islandAtRootOf(vnode.link.carrier)
    return island ? nodesOf(island.vnode!) : [vnode.el!]
  },

  /** The host does this for a placeholder that its own keep-alive has marked. */
  setActive({ link: { carrier, parent } }: HostNodeVNode, isActive) {
    if (isHidden(parent)) return
    const { insert, destroy } = placeholderHooks(carrier)
    const placeholder = { componentInstance: carrier, context: {}, data: { keepAlive: true } }
    if (isActive) insert(placeholder)
    else destroy(placeholder)
  },
}

export const HostNode = { name: 'HostNode', __shapeFlag: Shape.ELEMENT, __kind: hostNodeKind }

export function vnodeFromHost(hostVNode: HostVNode): VNode {
  const {
    tag,
    text = '',
    isComment,
    asyncFactory,
    key,
    isString,
  } = hostVNode as HostVNode & { isString?: boolean }
  if (!tag && !asyncFactory && !isString) return isComment ? createCommentVNode(text) : createTextVNode(text)
  // The attributes of scoped styles are the host's business here.
  return Object.assign(createVNode(HostNode, { key }), { hostVNode, scopeId: null })
}

export const vnodesFromHost = (hostVNodes: HostVNode[] = []): VNode[] => hostVNodes.map(vnodeFromHost)

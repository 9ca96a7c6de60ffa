// The vnode type that shows a guest. Vue 3 leaves a type that is shaped like `Teleport` to place its own nodes, and
// hands it the renderer. It plays no transition for one, so that is done here.
import * as vue from 'vue-demi'
import type { Guest } from './guest'
import type { HostVNode, Renderer } from './privateTypes'

const guestOf = (vnode: HostVNode): Guest => vnode.props!.guest

const transitionOf = ({ transition }: HostVNode, el?: Node): HostVNode['transition'] =>
  transition && !transition.persisted && el?.nodeType === 1 ? transition : null

function enter(vnode: HostVNode, container: Node, anchor: Node | null, isShown = true): void {
  const guest = guestOf(vnode)
  const el = guest.el as Element
  const transition = isShown ? transitionOf(vnode, el) : null
  transition?.beforeEnter(el)
  guest.insert(container, anchor)
  if (transition) vue.queuePostFlushCb(() => transition.enter(el))
}

function leave(transition: NonNullable<HostVNode['transition']>, el: Element, takeOut: () => void): void {
  const play = (): void => transition.leave(el, () => (takeOut(), transition.afterLeave?.()))
  if (transition.delayLeave) transition.delayLeave(el, takeOut, play)
  else play()
}

/** The containers that `KeepAlive` and `Suspense` hide nodes in are in no document. */
function move(vnode: HostVNode, container: Node, anchor: Node | null): void {
  const guest = guestOf(vnode)
  const el = guest.el as Element
  const transition = transitionOf(vnode, el)
  if (transition && el.isConnected && !container.isConnected)
    leave(transition, el, () => guest.insert(container, anchor))
  else enter(vnode, container, anchor, container.isConnected && !el.isConnected)
}

export const GuestNode = {
  __isTeleport: true,
  move,

  process(
    old: HostVNode | null,
    vnode: HostVNode,
    container: Node,
    anchor: Node | null,
    ...rest: unknown[]
  ): void {
    const [, suspense] = rest as [unknown, vue.SuspenseBoundary | null]
    vnode.el = guestOf(vnode).patch(rest[rest.length - 1] as Renderer)
    if (!old) enter(vnode, container, anchor, !suspense?.pendingBranch)
  },

  /** After this, if its last argument says so, Vue 3 removes `vnode.el` and calls the transition's `afterLeave`. */
  remove(vnode: HostVNode, ...rest: unknown[]): void {
    const guest = guestOf(vnode)
    const el = guest.el as Element
    const removesNode = !!rest[rest.length - 1]
    const transition = removesNode ? transitionOf(vnode, el) : null
    guest.destroy(removesNode && !transition)
    if (!transition) return
    Object.assign(vnode, { el: document.createComment(''), transition: null })
    leave(transition, el, () => el.remove())
  },
}

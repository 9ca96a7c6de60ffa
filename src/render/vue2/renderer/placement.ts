// Puts an element into the page and takes it out, through its transition if it has one.
import type { TransitionHooks } from '../builtins/transition/hooks'
import type { Instance } from '../component/instance'
import { afterPatch } from '../scheduler/queue'
import type { VNode } from '../vnode/vnode'
import { beforeMount } from './elementHooks'
import type { MoveReason } from './kinds'
import { detach } from './patch'

/** A persisted transition is left to a directive, such as `v-show`. */
const transitionOf = ({ transition }: VNode): TransitionHooks | null =>
  transition?.persisted ? null : transition

export function insertElement(
  vnode: VNode,
  container: Node,
  anchor: Node | null,
  parent: Instance | null,
): void {
  beforeMount(vnode, parent)
  transitionOf(vnode)?.beforeEnter(vnode.el as HTMLElement)
  container.insertBefore(vnode.el!, anchor)
}

function leave(el: HTMLElement, transition: TransitionHooks, takeAway: () => void): void {
  function finish(): void {
    takeAway()
    transition.afterLeave?.()
  }
  const start = (): void => transition.leave(el, finish)
  if (transition.delayLeave) transition.delayLeave(el, finish, start)
  else start()
}

export interface RemovableElement extends HTMLElement {
  /** On the root of a `toHost` component: takes it out in our place, since the host may have a transition for it. */
  _removeInHost?: () => void
}

export function removeElement(vnode: VNode): void {
  const el = vnode.el as RemovableElement
  const transition = transitionOf(vnode)
  if (transition) leave(el, transition, () => detach(el))
  else if (el._removeInHost) el._removeInHost()
  else detach(el)
}

export function moveElement(vnode: VNode, container: Node, anchor: Node | null, reason: MoveReason): void {
  const el = vnode.el as HTMLElement
  const transition = reason === 'reorder' ? null : transitionOf(vnode)
  const insert = (): void => void container.insertBefore(el, anchor)
  if (!transition) return insert()
  if (reason === 'hide') return leave(el, transition, () => (vnode.ctx?.isUnmounted ? detach(el) : insert()))
  transition.beforeEnter(el)
  insert()
  afterPatch(() => transition.enter(el))
}

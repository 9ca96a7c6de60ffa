// A vnode of the host's may reach a guest as a prop, or as the result of a render callback. Vue 3 then takes it for
// a vnode of its own that has been mounted before. It clones those before use, and the clone is the translation.
import type { Callback } from '../../../internals/utils'
import type { Vue3VNode } from '../../vue3Types'
import type { Vue2VNode } from '../../vue2Types'

type Translate = (hostVNode: Vue2VNode) => Vue3VNode

/** The translation imports Vue's runtime, which imports this file. So it is handed in. */
let translate: Translate | undefined

export function acceptHostVNodes(given: Translate): void {
  translate = given
}

/** The constructor of Vue 2's `VNode` sets `isRootInsert`. */
const isHostVNode = (value: unknown): value is Vue2VNode =>
  !!translate && !!value && typeof value === 'object' && 'isRootInsert' in value

export const wrapIsVNode =
  (isVNode: (value: unknown) => boolean) =>
  (value: unknown): boolean =>
    isVNode(value) || isHostVNode(value)

export const wrapCloneVNode =
  (cloneVNode: Callback) =>
  (vnode: Vue3VNode | Vue2VNode, ...rest: never[]): unknown =>
    cloneVNode((isHostVNode(vnode) ? translate!(vnode) : vnode) as never, ...rest)

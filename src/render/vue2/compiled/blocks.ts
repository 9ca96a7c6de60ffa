// The compiler wraps each piece of a template whose structure cannot change in a block. Vue 3 collects a
// block's dynamic vnodes as they are made. Here the block is only marked, and the patch follows the hints in it.
import { noop, type Data } from '../shared/values'
import { createElementVNode, createVNode } from '../vnode/create'
import type { VNode } from '../vnode/vnode'

/** Below 1 inside `v-once`, and inside a slot that a render function calls, which may rearrange what it gets. */
let blockTracking = 1

export function setBlockTracking(change: number): void {
  blockTracking += change
}

export const openBlock: (isList?: boolean) => void = noop

function asBlock(vnode: VNode): VNode {
  vnode.isBlock = blockTracking > 0
  return vnode
}

type Rest = [props?: Data | null, children?: unknown, patchFlag?: number, dynamicProps?: string[] | null]

export const createBlock = (type: unknown, ...rest: Rest): VNode => asBlock(createVNode(type, ...rest))

export const createElementBlock = (type: string | symbol, ...rest: Rest): VNode =>
  asBlock(createElementVNode(type, ...rest))

export const isMemoSame = (cached: VNode, memo: unknown[]): boolean =>
  cached.memo?.length === memo.length && memo.every((value, index) => Object.is(value, cached.memo![index]))

/** `v-memo`. */
export function withMemo(memo: unknown[], render: () => VNode, cache: unknown[], index: number): VNode {
  const cached = cache[index] as VNode | undefined
  if (cached && isMemoSame(cached, memo)) return cached
  return (cache[index] = Object.assign(render(), { memo: [...memo], cacheIndex: index }))
}

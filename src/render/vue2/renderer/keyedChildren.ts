// The order of the steps is Vue 3's, since it decides the order of the children's hooks.
import { isDev } from '../../../internals/dev'
import { warnAbout } from '../errors/warn'
import { normalizeVNode } from '../vnode/children'
import { isSameVNode, isVNode, type VNode } from '../vnode/vnode'
import type { Children } from './children'
import { longestIncreasingRun } from '../../../internals/longestIncreasingRun'
import { move, unmount } from './patch'

export function patchKeyedChildren(oldList: VNode[], children: Children): void {
  const { list } = children
  for (let index = 0; index < list.length; index++) {
    if (!isVNode(list[index])) list[index] = normalizeVNode(list[index])
  }

  // What stays in place at either end needs no search.
  let start = 0
  let oldEnd = oldList.length
  let end = list.length
  while (start < oldEnd && start < end && isSameVNode(oldList[start], list[start])) {
    children.patch(oldList[start], start++)
  }
  while (start < oldEnd && start < end && isSameVNode(oldList[oldEnd - 1], list[end - 1])) {
    children.patch(oldList[--oldEnd], --end)
  }

  if (start < oldEnd) rearrange(oldList.slice(start, oldEnd), children, start, end)
  else if (start < end) children.mount(start, end, anchorAt(children, end))
}

const anchorAt = ({ list, anchor }: Children, index: number): Node | null =>
  index < list.length ? list[index].el : anchor

/** Turns `leftOver` into the children from `start` to `end`, with as few moves as can be. */
function rearrange(leftOver: VNode[], children: Children, start: number, end: number): void {
  const { list, container, parent } = children
  const indexByKey = indexKeys(children, start, end)
  /** For each new child that had one, the position of its old vnode. */
  const origins = new Array<number | undefined>(end - start)

  function indexFor(old: VNode): number | undefined {
    if (old.key !== null) return indexByKey.get(old.key)
    for (let index = start; index < end; index++) {
      if (origins[index - start] === undefined && isSameVNode(old, list[index])) return index
    }
  }

  leftOver.forEach((old, position) => {
    const index = indexFor(old)
    if (index === undefined || origins[index - start] !== undefined) return unmount(old, parent, true)
    origins[index - start] = position
    children.patch(old, index)
  })

  const staying = longestIncreasingRun(origins)
  for (let index = end - 1; index >= start; index--) {
    const anchor = anchorAt(children, index + 1)
    if (origins[index - start] === undefined) children.mount(index, index + 1, anchor)
    else if (!staying.has(index - start)) move(list[index], container, anchor, 'reorder')
  }
}

function indexKeys({ list, parent }: Children, start: number, end: number): Map<PropertyKey, number> {
  const indexByKey = new Map<PropertyKey, number>()
  for (let index = start; index < end; index++) {
    const { key } = list[index]
    if (key === null) continue
    if (isDev && indexByKey.has(key)) warnAbout(parent, `Duplicate keys found during update: ${String(key)}`)
    indexByKey.set(key, index)
  }
  return indexByKey
}

// When a list renders, both majors update each component in it that has a slot. Across the border that costs twice, so
// it is left out where it can change nothing. An object or a function may hide a change, and never counts as the same.
import type { Vue2VNode } from '../../hosts'
import { isObject, type Data } from '../../internals/utils'

/** Whether both have the same primitive values, under the same names. */
export function haveSameValues(old: Data = {}, next: Data = {}): boolean {
  for (const name in next) if (isObject(next[name]) || !Object.is(old[name], next[name])) return false
  for (const name in old) if (!(name in next)) return false
  return true
}

/** Vue 2's patch writes these into the data of a vnode. */
const OF_PATCH = ['pendingInsert', 'normalizedStyle']

/** The keys in `ignored` are the caller's to compare. */
export function isSameData(old: Data = {}, next: Data = {}, ignored: string[] = []): boolean {
  for (const key in old) if (!(key in next) && !OF_PATCH.includes(key)) return false
  for (const key in next) {
    const [was, is] = [old[key], next[key]]
    if (ignored.includes(key) || (was === is && !isObject(is))) continue
    const isFlat = (key === 'attrs' || key === 'staticStyle') && isObject(was) && isObject(is) && was !== is
    if (!isFlat || !haveSameValues(was as Data, is as Data)) return false
  }
  return true
}

const isSameNode = (old: Vue2VNode, next: Vue2VNode): boolean =>
  old.text === next.text &&
  old.tag === next.tag &&
  old.key === next.key &&
  old.isComment === next.isComment &&
  old.asyncFactory === next.asyncFactory &&
  !next.componentOptions &&
  isSameData(old.data as Data, next.data as Data) &&
  isSameContent(old.children, next.children)

/** Whether both are the same text and plain elements. The children of a component may also be undefined. */
export const isSameContent = (old: Vue2VNode[] = [], next: Vue2VNode[] = []): boolean =>
  old.length === next.length &&
  next.every((vnode, index) => !!vnode && !!old[index] && isSameNode(old[index], vnode))

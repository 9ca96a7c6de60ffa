// Vue 3 takes a template's children from left to right, each `v-if` and each `v-for` by itself. Vue 2's
// compiler flattens them into one list, so they are told apart again: a run of keyed nodes is a `v-for`.
import { isSameNode } from './nodes'
import { isCompiled, type VNode } from './types'

/** A part of the old list, and the part of the new one that takes its place. */
export interface Segment {
  oldStart: number
  oldEnd: number
  start: number
  end: number
}

const isKeyed = (vnode: VNode | undefined): boolean => vnode?.key !== undefined && vnode.key !== null

const countUnkeyed = (list: VNode[]): number => list.filter((vnode) => !isKeyed(vnode)).length

function endOfKeyedRun(list: VNode[], start: number): number {
  let end = start
  while (isKeyed(list[end])) end++
  return end
}

function splitAsTemplate(oldList: VNode[], list: VNode[]): Segment[] | undefined {
  const segments: Segment[] = []
  // A keyed node under `v-if` leaves a comment, which is one unkeyed node more.
  let extraComments = countUnkeyed(list) - countUnkeyed(oldList)
  for (let oldStart = 0, start = 0; oldStart < oldList.length || start < list.length;) {
    const [old, vnode] = [oldList[oldStart], list[start]]
    let [oldEnd, end] = [oldStart + 1, start + 1]
    if (extraComments > 0 && isKeyed(old) && vnode?.isComment) extraComments--
    else if (extraComments < 0 && old?.isComment && isKeyed(vnode)) extraComments++
    else if (isKeyed(old) || isKeyed(vnode))
      [oldEnd, end] = [endOfKeyedRun(oldList, oldStart), endOfKeyedRun(list, start)]
    else if (!old || !vnode) return undefined
    segments.push({ oldStart, oldEnd, start, end })
    ;[oldStart, start] = [oldEnd, end]
  }
  return segments
}

/** Whether a node that Vue 2 would have kept would be removed in one segment, and created in another. */
function splitsAPair(oldList: VNode[], list: VNode[], segments: Segment[]): boolean {
  const segmentByKey = new Map<unknown, Segment>()
  const [replaced, replacing]: VNode[][] = [[], []]
  for (const segment of segments) {
    const [olds, news] = [
      oldList.slice(segment.oldStart, segment.oldEnd),
      list.slice(segment.start, segment.end),
    ]
    for (const { key } of [...olds, ...news].filter(isKeyed)) {
      if ((segmentByKey.get(key) ?? segment) !== segment) return true
      segmentByKey.set(key, segment)
    }
    const isSwap = [olds[0], news[0]].every((vnode) => vnode && !isKeyed(vnode) && !vnode.isComment)
    if (isSwap && !isSameNode(olds[0], news[0])) {
      replaced.push(olds[0])
      replacing.push(news[0])
    }
  }
  return replaced.some((old) => replacing.some((vnode) => isSameNode(old, vnode)))
}

/** A render function's list is one segment, and so is a template's wherever its parts cannot be told apart. */
export function segmentsOf(oldList: VNode[], list: VNode[], { context }: VNode): Segment[] {
  const whole = [{ oldStart: 0, oldEnd: oldList.length, start: 0, end: list.length }]
  const isUnchanged =
    oldList.length === list.length && list.every((vnode, index) => isSameNode(oldList[index], vnode))
  if (isUnchanged || !isCompiled(context)) return whole
  const segments = splitAsTemplate(oldList, list)
  return segments && !splitsAPair(oldList, list, segments) ? segments : whole
}

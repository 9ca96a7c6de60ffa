// Matches, patches, removes and creates a list of children in Vue 3's order. The DOM is put in order afterwards.
import { isDev } from '../../internals/dev'
import { longestIncreasingRun } from '../../internals/longestIncreasingRun'
import { globalVueOf } from '../../internals/vue2'
import { create, isSameNode, remove, unused } from './nodes'
import { segmentsOf, type Segment } from './segments'
import type { Patch, TimedVm, VNode } from './types'

/** Patches a pair that is the same node, and all below it. */
type PatchNode = (native: Patch, old: VNode, vnode: VNode) => unknown

class ListPatch {
  /** For each new child that had one, the index of its old vnode. */
  private readonly origins: (number | undefined)[]
  private isInOrder = true

  constructor(
    private readonly native: Patch,
    private readonly patchNode: PatchNode,
    private readonly oldList: VNode[],
    private readonly list: VNode[],
    private readonly container: Node,
  ) {
    this.origins = new Array(list.length)
  }

  /**
   * Patches the unchanged nodes at the start and at the end. Then it patches or removes the other old children, and
   * last it creates the new ones.
   */
  patchSegment({ oldStart, oldEnd, start, end }: Segment): void {
    const { oldList, list } = this
    while (oldStart < oldEnd && start < end && isSameNode(oldList[oldStart], list[start]))
      this.patchPair(oldStart++, start++)
    while (oldStart < oldEnd && start < end && isSameNode(oldList[oldEnd - 1], list[end - 1]))
      this.patchPair(--oldEnd, --end)
    if (start < end) this.isInOrder = false
    if (oldStart === oldEnd) {
      for (let index = start; index < end; index++) list[index] = create(this.native, list[index])
      return
    }

    const findMatch = this.matcherFor(start, end)
    for (let origin = oldStart; origin < oldEnd; origin++) {
      const index = findMatch(oldList[origin])
      if (index === undefined) remove(this.native, oldList[origin], this.container)
      else this.patchPair(origin, index)
    }
    for (let index = end - 1; index >= start; index--) {
      if (this.origins[index] === undefined) list[index] = create(this.native, list[index])
    }
  }

  /** Inserts the new children, and with `shouldMove` moves as few of the others as can be. */
  arrange(shouldMove: boolean): void {
    if (this.isInOrder) return
    const { container, list, origins } = this
    const staying = longestIncreasingRun(origins)
    let anchor: Node | null = null
    for (let index = list.length - 1; index >= 0; index--) {
      const node = list[index].elm!
      if (origins[index] === undefined || (shouldMove && !staying.has(index)))
        container.insertBefore(node, anchor)
      // A popup may have moved its element elsewhere.
      if (node.parentNode === container) anchor = node
    }
  }

  private patchPair(origin: number, index: number): void {
    const old = this.oldList[origin]
    this.origins[index] = origin
    if (old !== this.list[index])
      this.patchNode(this.native, old, (this.list[index] = unused(this.list[index])))
  }

  private matcherFor(start: number, end: number): (old: VNode) => number | undefined {
    const candidates = new Map<unknown, number[]>()
    for (let index = start; index < end; index++) {
      const { key } = this.list[index]
      if (!candidates.get(key)?.push(index)) candidates.set(key, [index])
    }
    return (old) => {
      const indexes = candidates.get(old.key) ?? []
      const position = indexes.findIndex((index) => isSameNode(old, this.list[index]))
      return position === -1 ? undefined : indexes.splice(position, 1)[0]
    }
  }
}

/** Vue's `updateChildren` would give this warning, and does not see the list. */
function warnOfDuplicateKeys(list: VNode[]): void {
  const seen = new Set<string>()
  for (const { key, context } of list) {
    if (key === undefined || key === null) continue
    const vm = context as TimedVm
    if (seen.has(String(key)))
      globalVueOf(vm.$options._base!).util.warn(
        `Duplicate keys detected: '${String(key)}'. This may cause an update error.`,
        vm,
      )
    seen.add(String(key))
  }
}

/** A transition group first patches with `removeOnly`, so that leaving items keep their places. */
export function patchChildren(
  native: Patch,
  patchNode: PatchNode,
  old: VNode,
  vnode: VNode,
  removeOnly?: boolean,
): void {
  const [oldList, list] = [old.children ?? [], vnode.children ?? []]
  if (oldList === list) return
  if (isDev) warnOfDuplicateKeys(list)
  const patch = new ListPatch(native, patchNode, oldList, list, vnode.elm!)
  for (const segment of segmentsOf(oldList, list, vnode)) patch.patchSegment(segment)
  patch.arrange(!removeOnly)
}

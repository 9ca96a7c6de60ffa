// To Vue 2, a component has one root node. A Vue 3 component inside it may have several, of which Vue 2 knows the
// first. After each patch that may have moved that one, the others are put behind it again.
import type { Handler } from '../../internals/utils'
import type { GuestVm, GuestVue } from './privateTypes'

/** Gives a component's root nodes, while they are side by side. */
export type Range = () => ChildNode[]

const rangesOf = /* @__PURE__ */ new WeakMap<GuestVm, Set<Range>>()

/** The nodes as they were when the running patch began, or when they were mounted in it. */
const recorded = /* @__PURE__ */ new WeakMap<Range, ChildNode[]>()

/** The instances whose patch can move the root of `vm`: its parent, and more for as long as it is their root. */
function moversOf(vm: GuestVm): GuestVm[] {
  const { parent } = vm.$options
  if (!parent || vm._host) return []
  return parent._vnode === vm.$vnode ? [parent, ...moversOf(parent)] : [parent]
}

/** Returns a function that ends the following, and gives the nodes. */
export function followRange(vm: GuestVm, range: Range): () => ChildNode[] {
  const movers = moversOf(vm)
  recorded.set(range, range())
  for (const mover of movers) rangesOf.set(mover, (rangesOf.get(mover) ?? new Set()).add(range))
  return () => {
    for (const mover of movers) rangesOf.get(mover)!.delete(range)
    return recorded.get(range)!
  }
}

/** Call after Vue 3 has patched the nodes. */
export function recordRange(range: Range): void {
  recorded.set(range, range())
}

/** Runs `task`, which may move nodes of the tree of `vm`. */
export function withRanges<Result>(vm: GuestVm, task: () => Result): Result {
  rangesOf.get(vm)?.forEach(recordRange)
  const result = task()
  for (const range of rangesOf.get(vm) ?? []) {
    const nodes = recorded.get(range)!
    const isApart = nodes.some((node, index) => index && node.previousSibling !== nodes[index - 1])
    if (!isApart) continue
    // A root that has no parent yet is inserted by a patch further up.
    if (!nodes[0].parentNode) document.createDocumentFragment().append(nodes[0])
    nodes[0].after(...nodes.slice(1))
  }
  return result
}

export function keepRangesTogether({ prototype }: GuestVue): void {
  const patch = prototype.__patch__ as Handler
  prototype.__patch__ = function (this: GuestVm, ...args: unknown[]) {
    return withRanges(this, () => patch.apply(this, args))
  }
}

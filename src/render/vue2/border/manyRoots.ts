// Vue 2 knows one node for each component. An island with several gives it an empty text node, and after each
// patch that may have moved or removed that node, brings the others along.
import { nodesBetween } from '../runtime/nodes'
import type { HostVm } from '../hostTypes'

const rangesByOwner = /* @__PURE__ */ new WeakMap<HostVm, Set<NodeRange>>()

/** The components whose patches place the node: the parent, and each further ancestor whose root the last one is. */
function ownersOf(vm: HostVm): HostVm[] {
  const { parent } = vm.$options
  if (!parent) return []
  const isRoot = parent._vnode?.componentInstance === vm || parent._vnode === vm.$vnode
  return isRoot ? [parent, ...ownersOf(parent)] : [parent]
}

function rangesOf(owner: HostVm): Set<NodeRange> {
  let ranges = rangesByOwner.get(owner)
  if (ranges) return ranges
  rangesByOwner.set(owner, (ranges = new Set()))
  const update = owner._update
  owner._update = (tree, hydrating) => {
    update.call(owner, tree, hydrating)
    for (const range of ranges) range.gather()
  }
  return ranges
}

/** An island's nodes, between two markers of its own. */
export class NodeRange {
  readonly end = document.createTextNode('')
  private readonly lists: Set<NodeRange>[]

  constructor(
    vm: HostVm,
    /** Gives the first node of the guest's tree. */
    private readonly firstNode: () => Node,
    lastNode: Node,
    /** The one node that the host knows. */
    readonly start: ChildNode = document.createTextNode(''),
  ) {
    if (!start.parentNode) (firstNode() as ChildNode).before(start)
    ;(lastNode as ChildNode).after(this.end)
    this.lists = ownersOf(vm).map(rangesOf)
    for (const ranges of this.lists) ranges.add(this)
  }

  /** All the nodes but `start`. They are always side by side, since the host inserts nothing among them. */
  rest(): Node[] {
    return nodesBetween(this.firstNode(), this.end)
  }

  gather(): void {
    const { start } = this
    if (!start.parentNode) document.createDocumentFragment().append(start)
    if (start.nextSibling !== this.firstNode()) start.after(...this.rest())
  }

  stopFollowingHost(): void {
    for (const ranges of this.lists) ranges.delete(this)
  }
}

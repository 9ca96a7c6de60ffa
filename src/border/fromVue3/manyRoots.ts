// Vue 2 knows one node for each component. After each patch that may have moved or removed that node, an island with
// several brings the others along.
import type { Vue2Instance, Vue3VNode } from '../../hosts'
import { detach, firstNodeOf, innermostOf, nodesBetween } from '../tree/nodes'

const rangesByOwner = /* @__PURE__ */ new WeakMap<Vue2Instance, Set<NodeRange>>()

/** The components whose patches place the node: the parent, and each further ancestor whose root the last one is. */
function ownersOf(vm: Vue2Instance): Vue2Instance[] {
  const { parent } = vm.$options
  if (!parent || vm.$options.vue3Parent) return []
  const isRoot = parent._vnode?.componentInstance === vm || parent._vnode === vm.$vnode
  return isRoot ? [parent, ...ownersOf(parent)] : [parent]
}

function rangesOf(owner: Vue2Instance): Set<NodeRange> {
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

export abstract class NodeRange {
  /** The one node that Vue 2 knows. */
  abstract readonly known: ChildNode
  /** The island's last node, if Vue 3 must know of it. */
  abstract readonly end: ChildNode | null
  private readonly lists: Set<NodeRange>[]

  constructor(vm: Vue2Instance) {
    this.lists = ownersOf(vm).map(rangesOf)
    for (const ranges of this.lists) ranges.add(this)
  }

  /** The nodes that belong ahead of the known one, and those that belong behind it. */
  abstract others(): { before: Node[]; after: Node[] }

  gather(): void {
    const { known } = this
    const { before, after } = this.others()
    if (!known.parentNode) document.createDocumentFragment().append(known)
    if (before.length) known.before(...before)
    if (known.nextSibling !== after[0]) known.after(...after)
  }

  nodes(): Node[] {
    const { before, after } = this.others()
    return [...before, this.known, ...after]
  }

  /** Call when Vue 2's patches no longer concern the island. */
  stop(): void {
    for (const ranges of this.lists) ranges.delete(this)
  }

  /** Call when the island has one root again. */
  dissolve(): void {
    this.stop()
  }
}

/** Any nodes, between two markers of the island's own. They are always side by side, since Vue 2 inserts nothing among them. */
export class MarkedRange extends NodeRange {
  readonly end = document.createTextNode('')

  constructor(
    vm: Vue2Instance,
    /** Gives the first node of Vue 3's tree. */
    private readonly firstNode: () => Node,
    lastNode: Node,
    readonly known: ChildNode = document.createTextNode(''),
  ) {
    super(vm)
    if (!known.parentNode) (firstNode() as ChildNode).before(known)
    ;(lastNode as ChildNode).after(this.end)
  }

  others(): { before: Node[]; after: Node[] } {
    return { before: [], after: nodesBetween(this.firstNode(), this.end) }
  }

  gather(): void {
    if (!this.known.parentNode || this.known.nextSibling !== this.firstNode()) super.gather()
  }

  dissolve(): void {
    super.dissolve()
    ;[this.known, this.end].forEach(detach)
  }
}

/** One root with comments beside it. Vue 2 knows that root, and so gives it directives and a transition. */
export class CommentedRoot extends NodeRange {
  readonly end = null

  constructor(
    vm: Vue2Instance,
    /** The fragment that holds them all, and the root in it. */
    public fragment: Vue3VNode,
    public root: Vue3VNode,
  ) {
    super(vm)
  }

  get known(): ChildNode {
    return firstNodeOf(this.root) as ChildNode
  }

  others(): { before: Node[]; after: Node[] } {
    const { el, anchor, children } = this.fragment
    const nodes = [el!, ...(children as Vue3VNode[]).map((child) => innermostOf(child).el!), anchor!]
    const index = nodes.indexOf(this.known)
    return { before: nodes.slice(0, index), after: nodes.slice(index + 1) }
  }
}

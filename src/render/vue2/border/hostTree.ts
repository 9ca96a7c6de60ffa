// One vnode of the host's, with all below it, inside a guest. The host patches it when it is told to.
import { noop } from '../../../internals/utils'
import { placeholderHooks } from '../../../internals/vue2'
import { beginChildren } from '../../../lifecycle/teardown'
import type { Instance } from '../guestTypes'
import type { HostVm, HostVNode } from '../hostTypes'
import { borrowed, createHostVNode } from '../hostVue'
import { detach, type SharedNode } from '../runtime/nodes'
import { createHostParent } from './hostParent'
import type { IslandVm } from './island'
import type { NodeRange } from './manyRoots'

/** The nodes of an island with several roots, if that is the root of `vm`, through any number of components. */
function rangeAtRootOf(vm: HostVm | undefined): NodeRange | undefined {
  if (!vm) return undefined
  const { _island: island } = vm as Partial<IslandVm>
  return island ? island.range : rangeAtRootOf(vm._vnode?.componentInstance)
}

class PlaceholderData {
  readonly hook = { insert: noop }

  constructor(private readonly placeholder: HostVNode) {}

  /** The host's `updateClass` sets the whole attribute, from the vnodes of the root and from their placeholders. */
  get class(): string | undefined {
    return (this.placeholder.elm as SharedNode | undefined)?._addedClass
  }
}

/** What the host takes for the placeholder of a tree. Its patch sets `elm` when it has replaced the root. */
class Placeholder implements HostVNode {
  readonly data: HostVNode['data']

  constructor(private readonly tree: HostTree) {
    this.data = new PlaceholderData(this)
  }

  get elm(): Node | undefined {
    return this.tree.root?.elm
  }

  // This also comes for a page that keep-alive is hiding, which is why the node is not taken from here.
  set elm(_node: Node | undefined) {
    this.tree.onRootChange()
  }
}

export class HostTree {
  root: HostVNode | undefined = undefined
  onRootChange: () => void = noop

  private readonly placeholder: HostVNode = new Placeholder(this)
  private readonly parent: HostVm
  private isDestroyed = false

  constructor(guest: Instance) {
    this.parent = createHostParent(guest, this.placeholder)
  }

  /** `serverNode` is the node to hydrate, the first time. */
  show(given: HostVNode, serverNode?: Node): void {
    // The host's vnodes hold their DOM, so one that has been shown elsewhere is copied.
    const root = given.elm ? createHostVNode({ ...given, children: given.children?.slice() }) : given
    root.parent = this.placeholder
    if (!this.root) Object.assign(this.parent, { $el: serverNode, _isMounted: true })
    this.root = root
    this.parent._update(root, !!serverNode)
  }

  /** The root nodes, side by side. */
  nodes(): Node[] {
    const range = rangeAtRootOf(this.parent)
    range?.gather()
    return range ? [range.start, ...range.rest()] : [this.root!.elm!]
  }

  /** The host leaves the `mounted` and `inserted` hooks of a first patch to whoever inserts the tree. */
  runInsertHooks(): void {
    const data = this.placeholder.data!
    const inserted = data.pendingInsert ?? []
    data.pendingInsert = null
    if (!this.isDestroyed) for (const vnode of inserted) vnode.data!.hook!.insert!(vnode)
  }

  /** The host's vnode hooks do this for a placeholder that its own keep-alive has marked. */
  setActive(isActive: boolean): void {
    const { insert, destroy } = placeholderHooks(this.parent)
    const placeholder = { componentInstance: this.parent, context: {}, data: { keepAlive: true } }
    if (isActive) insert(placeholder)
    else destroy(placeholder)
  }

  /** Runs the `beforeUnmount` hooks of those components that expect their elements in the page. */
  beginTeardown(): void {
    this.onRootChange = noop
    beginChildren(this.parent)
  }

  /** Has the host remove the root, so that its transitions play. */
  remove(): void {
    if (!this.isDestroyed) this.show(borrowed().createElement())
    detach(this.root!.elm!)
    this.destroy()
  }

  destroy(): void {
    this.isDestroyed = true
    this.parent.$destroy()
  }
}

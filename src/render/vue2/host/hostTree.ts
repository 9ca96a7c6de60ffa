import { placeholderHooks } from '../../../internals/vue2'
import type { Instance } from '../component/instance'
import { detach } from '../renderer/patch'
import { noop } from '../shared/values'
import { createCarrier } from './carrier'
import type { HostVm, HostVNode } from './types'
import { createHostVNode, fromHostVue, hostVue } from './vue'

const holdsComponent = (vnode: HostVNode): boolean =>
  !!vnode.componentOptions || !!vnode.children?.some(holdsComponent)

/** What the host takes for the placeholder of a tree. It sets `elm` when the tree's root has been replaced. */
class Placeholder implements HostVNode {
  readonly data: HostVNode['data'] = { hook: { insert: noop } }

  constructor(private readonly tree: HostTree) {}

  get elm(): Node | undefined {
    return this.tree.el
  }

  // This also comes for a page that keep-alive is hiding, which is why the node is not taken from here.
  set elm(_node: Node | undefined) {
    this.tree.onRootChange()
  }
}

/** One vnode of the host's with all below it, which the host patches when it is told to. */
export class HostTree {
  /** The parent of the host's components in the tree. Until there is one, it is spared. */
  carrier: HostVm | undefined = undefined
  onRootChange: () => void = noop

  private root: HostVNode | undefined = undefined
  private readonly placeholder: HostVNode = new Placeholder(this)
  private isDestroyed = false

  constructor(readonly owner: Instance | null) {}

  get el(): Node | undefined {
    return this.root?.elm
  }

  /** `serverNode` is the node to hydrate, the first time. */
  show(given: HostVNode, serverNode?: Node): void {
    // The host's vnodes hold their DOM, so one that has been shown elsewhere is copied.
    const root = given.elm ? createHostVNode({ ...given, children: given.children?.slice() }) : given
    const old = this.root
    root.parent = this.placeholder
    this.root = root
    if (!this.carrier && holdsComponent(root)) {
      this.carrier = createCarrier(this.owner, this.placeholder)
      Object.assign(this.carrier, { _vnode: old, $el: old?.elm ?? serverNode, _isMounted: true })
    }
    if (this.carrier) this.carrier._update(root, !!serverNode)
    else hostVue().prototype.__patch__(old ?? serverNode, root, !!serverNode)
  }

  /** The host leaves the `mounted` and `inserted` hooks of a first patch to whoever inserts the tree. */
  takeInsertHooks(): (() => void) | undefined {
    const inserted = this.placeholder.data!.pendingInsert
    this.placeholder.data!.pendingInsert = null
    if (!inserted?.length) return undefined
    return () => this.isDestroyed || inserted.forEach((vnode) => vnode.data!.hook!.insert!(vnode))
  }

  /** The host does this for a placeholder that its own keep-alive has marked. */
  setActive(isActive: boolean): void {
    if (!this.carrier) return
    const { insert, destroy } = placeholderHooks(this.carrier)
    const placeholder = { componentInstance: this.carrier, context: {}, data: { keepAlive: true } }
    if (isActive) insert(placeholder)
    else destroy(placeholder)
  }

  /** With `shouldRemove` the host also removes the nodes, so that its transitions play. */
  destroy(shouldRemove: boolean): void {
    this.onRootChange = noop
    this.isDestroyed = true
    if (shouldRemove) {
      this.show(fromHostVue().createElement())
      detach(this.el!)
    }
    if (this.carrier) this.carrier.$destroy()
    else hostVue().prototype.__patch__(this.root, null)
  }
}

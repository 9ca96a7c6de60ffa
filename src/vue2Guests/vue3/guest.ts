// One Vue 2 component in a Vue 3 tree. An instance of Vue 2 without a watcher holds it, and is patched in Vue 3's patch.
import { memoize, noop, toArray, type Handler } from '../../internals/utils'
import { appRootOf } from './appRoot'
import { ISLAND_ABOVE, type IslandVm } from './island'
import { withRanges } from './manyRoots'
import { sharePlugin } from './plugin'
import { preparedVue2 } from './prepare'
import type { GuestVNode, GuestVue, HostInstance, HostVNode, Renderer, RootVm } from './privateTypes'
import { asVue2 } from './reactivity'
import { translateGuest } from './translate'

/** Below another guest the holder is abstract, so that the two are parent and child. */
const holdersFor = /* @__PURE__ */ memoize((Vue: GuestVue) => ({
  top: Vue.extend({ name: 'Vue2Guest' }),
  nested: Vue.extend({ name: 'Vue2Guest', abstract: true }),
}))

/** What Vue 2 takes for the holder's own vnode. Its patch sets `elm` when the guest has replaced its root. */
class Placeholder implements GuestVNode {
  readonly data: GuestVNode['data'] = { hook: { insert: noop } }
  componentOptions: GuestVNode['componentOptions']
  componentInstance?: RootVm

  constructor(private readonly guest: Guest) {}

  get elm(): Node | undefined {
    return this.guest.el
  }

  set elm(node: Node | undefined) {
    this.guest.setRootNode(node!)
  }
}

export class Guest {
  el: Node | undefined = undefined
  private readonly placeholder = new Placeholder(this)
  private readonly island: IslandVm | undefined
  private readonly root: RootVm
  private tree: GuestVNode | undefined = undefined
  /** Whether the tree is new since the last patch. */
  private isDue = false

  constructor(private readonly host: HostInstance) {
    sharePlugin(host.appContext, preparedVue2())
    this.island = host.provides[ISLAND_ABOVE] as IslandVm | undefined
    const Holder = holdersFor(preparedVue2())[this.island ? 'nested' : 'top']
    this.placeholder.componentOptions = { Ctor: Holder }
    const parent = this.island ?? appRootOf(host.appContext)
    // This is how Vue 2's `createComponentInstanceForVnode` makes an instance. It spares the merging of options.
    const root = asVue2(
      () => new Holder({ _isComponent: true, _parentVnode: this.placeholder, parent }),
    ) as RootVm
    this.root = this.placeholder.componentInstance = root
    root._host = host
    root._provided = Object.create(host.provides)
    root.$options._scopeId = host.vnode.scopeId ?? undefined
    root.$forceUpdate = () => host.proxy!.$forceUpdate()
    // Vue 2 plays no enter transition for what comes with its parent.
    root._isMounted = !!host.parent?.isMounted
  }

  /** Call in the render. `vnode` is what Vue 3 has been given for the component. */
  render(vnode: HostVNode): void {
    // Vue 3 sets the ref of this one itself.
    const roots = toArray(translateGuest(this.root, { ...vnode, ref: null }))
    if (roots.length > 1)
      throw new Error(
        '[vue-lockstep] A functional component of Vue 2 with several roots must be in the slot of another Vue 2 component.',
      )
    this.tree = roots[0] ?? this.root.$createElement()
    this.isDue = true
  }

  /** Shows what `render` has made, and returns the root node. */
  patch(renderer: Renderer): Node {
    const { root, tree, placeholder } = this
    root._renderer = renderer
    if (this.isDue) asVue2(() => root._update(Object.assign(tree!, { parent: placeholder })))
    this.isDue = false
    // While an island is first patched, Vue 2 runs the `mounted` hooks of all its guests in its own order.
    this.island?._pendingInsert?.push(...(placeholder.data!.pendingInsert?.splice(0) ?? []))
    this.setRootNode(tree!.elm!)
    // Vue's `getComponentPublicInstance` gives this to a template ref.
    Object.assign(this.host, { exposed: {}, exposeProxy: tree!.componentInstance ?? this.el })
    return this.el!
  }

  /** Tells Vue 3 of the node, in each component whose root it is. */
  setRootNode(node: Node): void {
    if (node === this.el) return
    this.el = this.host.subTree.el = node
    for (
      let host: HostInstance | null = this.host;
      host;
      host = host.parent?.subTree === host.vnode ? host.parent : null
    ) {
      host.vnode.el = node
      if (host.vnode.scopeId) (node as Element).setAttribute?.(host.vnode.scopeId, '')
    }
  }

  insert(container: Node, anchor: Node | null): void {
    withRanges(this.root, () => container.insertBefore(this.el!, anchor))
  }

  /** Vue 2 leaves the `mounted` and `inserted` hooks of a first patch to whoever inserts the tree. */
  runInsertHooks(): void {
    const inserted = this.placeholder.data!.pendingInsert?.splice(0) ?? []
    if (!this.root._isDestroyed) asVue2(() => inserted.forEach((vnode) => vnode.data!.hook!.insert(vnode)))
    this.root._isMounted = true
  }

  /** Vue 2's hooks for a component's vnode do this if its own keep-alive has marked the vnode. */
  setActive(isActive: boolean): void {
    const hooks = this.root.$createElement(this.root.constructor).data!.hook as Record<string, Handler>
    const vnode = { componentInstance: this.root, context: {}, data: { keepAlive: true } }
    // Vue 2 goes down through `$children`, which an abstract instance does not have.
    const { componentInstance = this.root } = this.tree!
    asVue2(() => hooks[isActive ? 'insert' : 'destroy']({ ...vnode, componentInstance }))
  }

  /** With `removesNode`, Vue 2 removes the root through its own transition, and leaves a comment in its place. */
  destroy(removesNode: boolean): void {
    const { root } = this
    asVue2(() => {
      if (removesNode && root._vnode)
        root._update(Object.assign(root.$createElement(), { parent: this.placeholder }))
      root.$destroy()
    })
  }
}

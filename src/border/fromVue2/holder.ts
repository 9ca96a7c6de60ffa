// One Vue 2 tree inside a Vue 3 tree. It has no watcher: Vue 2 patches it when Vue 3's patch gets there.
import * as host from '#host'
import type { JoinedQueue, Vue2Element, Vue2Instance, Vue2VNode, Vue3Instance, Vue3Ref } from '../../hosts'
import { override } from '../../internals/override'
import { isFunction, noop } from '../../internals/utils'
import { endTeardown } from '../../lifecycle/teardown'
import type { IslandVm } from '../fromVue3/island'
import type { NodeRange } from '../fromVue3/manyRoots'
import { withTagName } from '../server/hydration'
import { isElement, transitionClassesOf } from '../tree/nodes'
import { createVue2VNode, nativePatch } from '../tree/vue2Patch'
import { createHolderVm } from './holderVm'
import { beginTeardown, runInsertHook, setActive } from './lifecycle'
import { setRefs } from './refs'

/** The island at the root of `vnode`, through any number of components, if that has several roots. */
function rangeAtRootOf(vnode: Vue2VNode | undefined): NodeRange | undefined {
  const vm = vnode?.componentInstance as IslandVm | undefined
  return vm && (vm._island?.root.range ?? rangeAtRootOf(vm._vnode))
}

/** Vue's patch also sets the `elm` of a placeholder for a page that keep-alive is hiding. So the node is read from the tree. */
function rootNodeOf(vnode: Vue2VNode): Node {
  const inner = vnode.componentInstance?._vnode
  return inner ? rootNodeOf(inner) : vnode.elm!
}

/**
 * To tell an `appear` from an enter, Vue 2 asks whether a component is mounted. Of one whose placeholder has a parent,
 * it asks the author instead. On plain Vue 2 this placeholder would have none.
 */
function hideParentWhileCreating(tree: Vue2VNode): () => void {
  const { parent } = tree
  return override(tree, 'parent', { get: () => (tree.componentInstance && !tree.elm ? undefined : parent) })
}

class PlaceholderData {
  readonly hook = { insert: noop }
  pendingInsert: Vue2VNode[] | null = null

  constructor(private readonly holder: Holder) {}

  /** Vue 2's `updateClass` sets the whole attribute, from the vnodes of the root and from their placeholders. */
  get class(): string[] | undefined {
    const classes = transitionClassesOf(this.holder.el)
    return classes.length ? classes : undefined
  }

  /** In both majors, a transition around a component takes the place of one at its root. Vue 3 plays this one itself. */
  get transition(): object | undefined {
    return this.holder.instance.subTree?.transition ? { css: false } : undefined
  }
}

/** What Vue 2 takes for the holder's own vnode. Its patch sets `elm` when the tree has replaced its root. */
class Placeholder implements Vue2VNode {
  readonly data: PlaceholderData
  context: Vue2Instance | undefined = undefined
  componentInstance: Vue2Instance | undefined = undefined
  parent: Vue2VNode | undefined = undefined
  ns: string | undefined = undefined

  constructor(private readonly holder: Holder) {
    this.data = new PlaceholderData(holder)
  }

  get elm(): Node | undefined {
    return this.holder.el
  }

  set elm(_node: Node | undefined) {
    this.holder.followRoot()
  }
}

export class Holder {
  readonly vm: Vue2Instance
  readonly queue: JoinedQueue
  /** The root node, or the one that Vue 2 knows among several. */
  el: Node | undefined = undefined
  /** The node to hydrate. */
  serverNode: Node | undefined = undefined
  /** What the last render gave. */
  next: Vue2VNode | undefined = undefined
  /** Whether Vue 3 has moved the tree out of the page. It may still be there for its leave. */
  isHidden = false
  /** Called when Vue 3's patch reaches the tree. */
  onPatch: () => void = noop
  /** Called when the tree has replaced its root. */
  onNewRoot: () => void = noop

  private readonly placeholder = new Placeholder(this)
  /** The vnode that has been patched in, as it was given. */
  private shown: Vue2VNode | undefined = undefined
  private readonly begun: Vue2Instance[] = []

  constructor(
    readonly instance: Vue3Instance,
    renderAgain: () => void,
  ) {
    host.sharePluginWithVue2(instance.appContext)
    this.vm = createHolderVm(instance, this.placeholder, renderAgain)
    this.placeholder.componentInstance = this.placeholder.context = this.vm
    this.queue = host.joinQueues(instance, this.vm)
  }

  get tree(): Vue2VNode {
    return this.vm._vnode!
  }

  /** The root nodes, side by side. */
  nodes(): Node[] {
    const range = rangeAtRootOf(this.tree)
    range?.gather()
    return range?.nodes() ?? [this.el!]
  }

  /** The last of them, if there are several. */
  get lastNode(): Node | null {
    return rangeAtRootOf(this.tree)?.end ?? null
  }

  /** Shows `next`. */
  patch(namespace: string | undefined): void {
    this.placeholder.ns = namespace
    this.queue.patch(() => {
      if (this.next !== this.shown) host.runVue2(() => this.update((this.shown = this.next!)))
    })
  }

  /** Tells Vue 3 of the root node, in each component whose root it is. */
  followRoot(): void {
    const [old, node] = [this.el, rootNodeOf(this.tree)]
    if (node === old) return
    this.el = this.vm.$el = node as Element
    this.instance.subTree.anchor = this.lastNode
    let instance: Vue3Instance | null = this.instance
    for (
      let root = instance.subTree;
      instance?.subTree === root;
      [root, instance] = [instance.vnode, instance.parent]
    ) {
      root.el = node
      const { vnode } = instance
      if ((vnode.scopeId || vnode.slotScopeIds) && isElement(node))
        for (const id of [vnode.scopeId, ...(vnode.slotScopeIds ?? [])]) if (id) node.setAttribute(id, '')
      // An island follows its root by itself after a mount.
      if (old || !instance.islandVm) vnode.el = node
    }
    if (old) this.onNewRoot()
  }

  /** Vue 2 leaves the `mounted` and `inserted` hooks of a first patch to whoever inserts the tree. */
  runInsertHooks(): void {
    const inserted = this.placeholder.data.pendingInsert?.splice(0) ?? []
    // Vue 3 has given a ref the comment of an async component that has not loaded.
    if (!this.tree.tag) setRefs(this.instance.vnode.ref, this.el, false)
    if (!this.begun.length) host.runVue2(() => inserted.forEach(runInsertHook))
    this.vm._isMounted = true
    this.queue.open()
  }

  setActive(isActive: boolean): void {
    this.vm._inactive = !isActive
    host.runVue2(() => setActive(this.tree, isActive))
  }

  beginTeardown(): void {
    this.onNewRoot = noop
    this.queue.close()
    host.runVue2(() => beginTeardown(this.vm._vnode, this.begun))
  }

  endTeardown(): void {
    host.runVue2(() => {
      this.begun.forEach(endTeardown)
      nativePatch(this.vm._vnode, null)
    })
  }

  private update(given: Vue2VNode): void {
    const { vm, placeholder, serverNode } = this
    const old = vm._vnode
    // A vnode of Vue 2's holds its DOM, so one that has been shown elsewhere is copied.
    const tree = given.elm
      ? createVue2VNode({
          ...given,
          elm: undefined,
          componentInstance: undefined,
          children: given.children?.slice(),
        })
      : given
    if (!old) vm.$el = serverNode && withTagName(serverNode)
    tree.parent = placeholder
    const restore =
      tree.context?._isMounted && (old?.tag !== tree.tag || old?.key !== tree.key)
        ? hideParentWhileCreating(tree)
        : noop
    vm._update(tree, !old && !!serverNode)
    restore()
    this.followRoot()

    const exposed = tree.componentInstance ?? this.el!
    ;(this.el as Vue2Element).__vue__ = tree.componentInstance
    if (exposed === this.instance.exposeProxy) return
    // Vue's `getComponentPublicInstance` gives this to a template ref.
    this.instance.exposed ??= {}
    this.instance.exposeProxy = exposed
    // On Vue 2 a ref is set at once, and the directive of a later sibling may read it. Vue 3 calls a function itself.
    const { ref } = this.instance.vnode
    if (ref && tree.tag && (old || !isFunction((ref as Vue3Ref).r))) setRefs(ref, exposed, true)
  }
}

// An island is a Vue 3 tree inside the host's. A component of the host's stands for it there, and leaves the
// patching to Vue 3's renderer. To the host it has one root node.
import {
  createVNode,
  flushPreFlushCbs,
  queuePostFlushCb,
  type AppContext,
  type ElementNamespace,
} from '@vue/runtime-core'
import { isDev } from '../../../internals/dev'
import type { Instance, Job, Suspense, VNode } from '../guestTypes'
import type { HostVm, HostVNode } from '../hostTypes'
import { untracked } from '../reactivity/source'
import { currentInstance, setCurrentInstance } from '../runtime/globalObject'
import { detach, findOrCreateParent, firstNodeOf, innermostOf } from '../runtime/nodes'
import { isOwnActivation } from './activation'
import { showInDevtools } from './devtools'
import { guestAbove } from './hostInstance'
import { IslandParent, type IslandOwner } from './islandParent'
import { NodeRange } from './manyRoots'
import { sharePlugin } from './plugin'
import { runPostJobs, takePostJobs } from './postJobs'
import { hydratingRenderer, plainRenderer } from './renderers'
import { createRootVNode, setRootNode } from './rootVNode'

export interface IslandVm extends HostVm {
  _island: Island
}

const Blank = { render: () => null }

export class Island implements IslandOwner {
  readonly parent: Instance
  /** What the host's component renders. */
  readonly rootVNode: HostVNode
  /** The vnode of the guest at the root, once it has been mounted. */
  vnode: VNode | undefined = undefined
  /** Set while the tree has more than one root node. */
  range: NodeRange | undefined = undefined

  private renderer = plainRenderer
  /** The boundary around the nearest guest above, which also waits for this tree. */
  private readonly suspense: Suspense | null
  /** The jobs of mounting or unmounting, until the host has put the tree in or taken it out. */
  private heldJobs: Job[] = []
  /** The `activated` hooks that a `KeepAlive` inside has run with the mount, ahead of the host's first activation. */
  private activatedAtMount: Job[] | undefined = undefined
  private nodesToRemove: Node[] | undefined = undefined
  private hasFailedToMount = false

  constructor(
    readonly vm: HostVm,
    /** Makes the vnode of the guest at the root, from what the host's component has been given. */
    readonly describe: (island: Island) => VNode,
    context?: AppContext,
  ) {
    this.parent = new IslandParent(this, context).asInstance()
    sharePlugin(vm, this.parent.appContext)
    this.suspense = guestAbove(vm)?.suspense ?? null
    this.rootVNode = createRootVNode(vm)
  }

  /** Shows `vnode`, and returns the root node. `serverNode` is where the server's rendering of it begins. */
  show(vnode: VNode, serverNode?: ChildNode): Node {
    if (this.hasFailedToMount) return this.rootVNode.elm!
    const old = this.vnode
    this.vnode = this.parent.subTree = vnode
    const outer = currentInstance
    untracked(() => {
      try {
        if (old) this.patch(old, vnode, findOrCreateParent(firstNodeOf(old)!)!)
        else
          this.heldJobs = takePostJobs(() =>
            serverNode ? this.hydrate(vnode, serverNode) : this.mount(vnode),
          )
      } catch (error) {
        // Vue's `resolvePropValue` leaves a component current when the default of its prop throws.
        setCurrentInstance(outer)
        this.recover(error, old)
      }
    })
    this.followRoot()
    return this.rootVNode.elm!
  }

  renderAgain(): void {
    this.show(this.describe(this))
  }

  followRoot(): void {
    const { el, anchor, props } = innermostOf(this.vnode!)
    const { range, rootVNode } = this
    if (anchor && anchor !== el) {
      this.range ??= new NodeRange(this.vm, () => firstNodeOf(this.vnode!)!, anchor)
      // With `Vue3Timing` this happens inside the parent's patch, which may yet move the new root.
      if (!range && rootVNode.elm) queuePostFlushCb(() => this.nodesToRemove ?? this.range?.gather())
      if (rootVNode.elm !== this.range.start) setRootNode(rootVNode, this.range.start)
      return
    }
    this.range = undefined
    if (rootVNode.elm !== el) setRootNode(rootVNode, el!, props)
    if (!range) return
    range.stopFollowingHost()
    ;[range.start, range.end].forEach(detach)
  }

  onMounted(): void {
    const { component } = this.vnode!
    const jobs = this.heldJobs.splice(0)
    this.range?.gather()
    if (component!.a) this.activatedAtMount = jobs
    flushPreFlushCbs(undefined, component!.uid)
    runPostJobs(jobs)
    if (isDev) showInDevtools(this.parent)
  }

  setActive(isActive: boolean): void {
    const root = this.vnode?.component
    if (!root || !isOwnActivation(this.vm, isActive)) return
    const hooks: Job[] = (isActive ? root.a : root.da) ?? []
    const done = this.activatedAtMount ?? []
    this.activatedAtMount = undefined
    root.isDeactivated = false
    // Vue 3 may have queued the `deactivated` hooks of a `KeepAlive` inside, if the tree is being unmounted.
    if (this.nodesToRemove) return void this.heldJobs.unshift(...hooks)
    for (const hook of hooks.filter((each) => !done.includes(each))) hook()
    root.isDeactivated = !isActive
  }

  beginTeardown(): void {
    const { vnode, range } = this
    if (!vnode) return
    range?.stopFollowingHost()
    this.nodesToRemove = range?.rest() ?? []
    this.heldJobs = takePostJobs(() => this.renderer().um(vnode, this.parent, this.suspense))
  }

  endTeardown(): void {
    // If they still stand behind the host's node, they all leave with an ancestor, perhaps after its transition.
    const parentNode = this.rootVNode.elm?.parentNode
    for (const node of this.nodesToRemove ?? []) if (node.parentNode !== parentNode) detach(node)
    runPostJobs(this.heldJobs.splice(0))
  }

  /**
   * Vue 3's renderer lets some errors out, such as one in `data()`, and counts on its scheduler to catch them. The
   * host's `flushSchedulerQueue` would never run again.
   */
  private recover(error: unknown, old: VNode | undefined): void {
    this.parent.ec![0](error, this.vnode!.component?.proxy, 'component update')
    if (old) return void (this.vnode!.el ??= old.el)
    this.hasFailedToMount = true
    this.vnode = this.parent.subTree = createVNode(Blank) as VNode
    this.mount(this.vnode)
  }

  private patch(old: VNode | null, vnode: VNode, container: Node): void {
    const hostNamespace = this.vm.$vnode?.ns
    const namespace = (hostNamespace === 'math' ? 'mathml' : hostNamespace) as ElementNamespace
    this.renderer().p(old, vnode, container, null, this.parent, this.suspense, namespace)
  }

  private mount(vnode: VNode): void {
    // A pending boundary runs the guest's `mounted` hooks itself, ahead of the host's.
    if (this.suspense?.pendingBranch) this.suspense.effects.push(() => this.range?.gather())
    this.patch(null, vnode, document.createDocumentFragment())
  }

  private hydrate(vnode: VNode, serverNode: ChildNode): void {
    ;(serverNode as Element).removeAttribute?.('data-server-rendered')
    if (!serverNode.parentNode) document.createDocumentFragment().append(serverNode)
    // The host keeps the comment that opens several roots as its node, and Vue 3 gets a copy.
    const opensRange = serverNode.nodeType === 8 && /^(\[|teleport start)$/.test(serverNode.nodeValue!)
    if (opensRange) serverNode.after(serverNode.cloneNode())

    this.renderer = hydratingRenderer
    const first = opensRange ? serverNode.nextSibling! : serverNode
    hydratingRenderer().hydrateNode!(first, vnode, this.parent, this.suspense, null)
    if (!opensRange) return

    const { el, anchor } = innermostOf(vnode)
    this.range = new NodeRange(this.vm, () => firstNodeOf(this.vnode!)!, anchor ?? el!, serverNode)
    // The host goes on hydrating with the node after its own.
    if (this.vm.$vnode) document.createDocumentFragment().append(...this.range.rest())
  }
}

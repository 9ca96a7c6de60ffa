// An island is a Vue 3 tree inside a Vue 2 tree. An instance of Vue 2 stands for it there, and leaves the patching to
// Vue 3's renderer.
import * as host from '#host'
import * as vue3 from '#vue3'
import type { AppContext, ElementNamespace } from '@vue/runtime-core'
import {
  runPostJobs,
  type Job,
  type Suspense,
  type Vue2Instance,
  type Vue2VNode,
  type Vue3Instance,
  type Vue3VNode,
} from '../../hosts'
import { isDev } from '../../internals/dev'
import { noop } from '../../internals/utils'
import { isHidden } from '../../internals/vue2'
import { allowingStyling, unwrapHolder } from '../server/hydration'
import { firstNodeOf } from '../tree/nodes'
import { isAbstract, standFor } from '../tree/vue3AsVue2'
import { activate, deactivate, endsWithKeepAlive, keepAlivesIn } from './activation'
import { skipUnmounted } from './failedMount'
import { IslandParent, type IslandOwner } from './islandParent'
import { IslandRoot } from './islandRoot'
import { followContainers } from './suspense'
import { isUnderTestUtils, showToTestUtils } from './testUtils'
import { transitionAround, TransitionOfVue2 } from './transitions'

export interface IslandVm extends Vue2Instance {
  _island: Island
}

const Blank = (): null => null

const namespaceOf = (placeholder?: Vue2VNode): string | undefined =>
  placeholder && (placeholder.ns ?? namespaceOf(placeholder.parent))

export class Island implements IslandOwner {
  readonly parent: Vue3Instance
  readonly root: IslandRoot
  /** The vnode of the component at the root, once it has been mounted. */
  vnode: Vue3VNode | undefined = undefined

  private hydrates = false
  /** The boundary around the nearest Vue 3 component above, which also waits for this tree. */
  private suspense: Suspense | null
  private runMountJobs: () => void = noop
  /** Set between the two halves of the teardown. */
  private ending: { jobs: Job[]; removeNodes(): void } | undefined = undefined
  /** The tree whose mount has failed, if one has. The island then shows nothing. */
  private failed: Vue3VNode | undefined = undefined

  constructor(
    readonly vm: Vue2Instance,
    /** Makes the vnode of the component at the root, from what `vm` has been given. */
    readonly describe: (island: Island) => Vue3VNode,
    context?: AppContext,
  ) {
    const parent = new IslandParent(this, context)
    this.parent = parent as object as Vue3Instance
    this.suspense = parent.vue3Parent?.suspense ?? null
    this.root = new IslandRoot(vm, () => this.vnode!)
    host.sharePluginWithVue3(vm, parent.appContext)
    if (isDev && isUnderTestUtils(vm)) showToTestUtils(this.root.vnode, () => this.vnode)
  }

  /** Shows `vnode`, and returns the root node. `serverNode` is where the server's rendering of it begins. */
  show(vnode: Vue3VNode, serverNode?: ChildNode): Node {
    const old = this.vnode
    if (this.failed) return this.root.vnode.elm!
    if (transitionAround(this.vm.$vnode))
      vnode.transition = new TransitionOfVue2(this.vm, (el) => firstNodeOf(this.vnode!) === el) as never
    // With `Vue3Timing`, this is called in the middle of the patch that is moving the island.
    if (old) this.root.range?.gather()
    this.vnode = this.parent.subTree = vnode
    try {
      if (old) host.runVue3(() => this.patch(old, vnode, firstNodeOf(old)!.parentNode ?? undefined))
      else this.runMountJobs = host.holdMountJobs(this.vm, () => this.mount(vnode, serverNode))
    } catch (error) {
      this.recover(error, old)
    }
    this.followRoot()
    return this.root.vnode.elm!
  }

  renderAgain(): void {
    const root = this.vnode?.component
    // An async component asks for this when it has loaded. Vue 3 does not hydrate one that has been updated.
    const awaitsHydration = this.hydrates && root?.type.__asyncLoader && !root.subTree?.component
    if (awaitsHydration) vue3.queuePostFlushCb(() => this.ending ?? this.followRoot())
    else this.show(this.describe(this))
  }

  followRoot(): void {
    const hadRange = this.root.range
    const isNew = !this.root.vnode.elm
    this.root.follow()
    this.standForRoot()
    // With `Vue3Timing` this happens inside the parent's patch, which may yet move the new root.
    if (this.root.range && !hadRange && !isNew)
      vue3.queuePostFlushCb(() => this.ending ?? this.root.range?.gather())
  }

  onMounted(): void {
    this.root.range?.gather()
    host.runVue3(this.runMountJobs)
    this.runMountJobs = noop
    if (isDev) host.showInDevtools(this.parent)
  }

  setActive(isActive: boolean): void {
    const instance = this.vnode?.component
    if (!instance || this.ending || (!isActive && instance.isDeactivated)) return
    if (isActive) this.root.setHidden(false)
    host.runVue3(() => (isActive ? activate(instance) : deactivate(instance)))
  }

  /** `Vue3Timing` calls this, since it runs its own hooks only after Vue 3's flush. */
  deactivateNow(): void {
    this.setActive(false)
  }

  beginTeardown(): void {
    const { parent } = this
    const vnode = this.failed ?? this.vnode
    if (!vnode) return
    if (endsWithKeepAlive(this.vm)) this.setActive(false)
    const removeNodes = this.root.end()
    const unmount = (suspense: Suspense | null): void => {
      // A `KeepAlive` queues the last `deactivated` hooks with its own boundary, and not with the one that is passed.
      if (suspense !== this.suspense)
        for (const keepAlive of keepAlivesIn(vnode)) keepAlive.suspense = suspense
      host.rendererFor(this.hydrates).um(vnode, parent, suspense)
    }
    this.ending = { removeNodes, jobs: host.runVue3(() => host.holdUnmountJobs(this.suspense, unmount)) }
  }

  endTeardown(): void {
    const { ending } = this
    this.root.setHidden(false)
    ending?.removeNodes()
    if (ending) host.runVue3(() => runPostJobs(ending.jobs.splice(0)))
  }

  /** The members of a component are known once it has rendered, which an async one does later. */
  private standForRoot(): void {
    const root = this.vnode!.component
    const instance = root?.type.__asyncLoader ? root.subTree?.component : root
    if (instance?.render && !isAbstract(instance.type)) standFor(this.vm, instance)
  }

  /**
   * Vue 3's renderer lets some errors out, such as one in `data()`, and counts on its scheduler to catch them. Vue 2's
   * `flushSchedulerQueue` would never run again.
   */
  private recover(error: unknown, old: Vue3VNode | undefined): void {
    this.parent.ec![0](error, this.vnode!.component?.proxy, 'component update')
    if (old) return void (this.vnode!.el ??= old.el)
    skipUnmounted((this.failed = this.vnode!))
    this.vnode = this.parent.subTree = vue3.createVNode(Blank) as Vue3VNode
    this.mount(this.vnode)
  }

  private patch(
    old: Vue3VNode | null,
    vnode: Vue3VNode,
    container: Node = document.createDocumentFragment(),
  ): void {
    const ofVue2 = namespaceOf(this.vm.$vnode)
    const namespace = (ofVue2 === 'math' ? 'mathml' : ofVue2) as ElementNamespace
    host
      .rendererFor(this.hydrates)
      .p(old, vnode, container, null, this.parent, this.suspense, namespace, null, false)
  }

  /** Returns the `uid` of the root. */
  private mount(vnode: Vue3VNode, serverNode?: ChildNode): number | undefined {
    // A pending boundary runs the `mounted` hooks inside the island itself, ahead of Vue 2's.
    if (this.suspense?.pendingBranch) this.suspense.effects.push(() => this.root.range?.gather())
    host.runVue3(() =>
      serverNode ? this.hydrate(vnode, unwrapHolder(serverNode, 2)) : this.patch(null, vnode),
    )
    followContainers(vnode)
    // What is mounted in a hidden page hears of no keep-alive until that page is shown.
    if (vnode.component && isHidden(this.vm)) vnode.component.isDeactivated = true
    return vnode.component?.uid
  }

  private hydrate(vnode: Vue3VNode, serverNode: ChildNode): void {
    ;(serverNode as Element).removeAttribute?.('data-server-rendered')
    if (!serverNode.parentNode) document.createDocumentFragment().append(serverNode)
    // Vue 2 keeps the comment that opens several roots as its node, and Vue 3 gets a copy.
    const opensRange = serverNode.nodeType === 8 && /^(\[|teleport start)$/.test(serverNode.nodeValue!)
    if (opensRange) serverNode.after(serverNode.cloneNode())

    this.hydrates = true
    this.suspense ??= host.boundaryForHydration
    const first = opensRange ? serverNode.nextSibling! : serverNode
    const { hydrateNode } = host.rendererFor(true)
    allowingStyling(this.vm, first, () => hydrateNode!(first, vnode, this.parent, this.suspense, null))
    if (!opensRange) return

    this.root.adoptRange(serverNode)
    // Vue 2 goes on hydrating with the node after its own.
    if (this.vm.$vnode) document.createDocumentFragment().append(...this.root.range!.others().after)
  }
}

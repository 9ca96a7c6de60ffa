// An island is a tree of ours inside the host's. A component of the host's stands for it there, and leaves
// the patching to our renderer. To the host it has one root node, which is the first of the tree's.
import type { AppContext } from '../app/context'
import { announceActivation } from '../component/activation'
import type { Instance, Provides } from '../component/instance'
import { createHolder, MATH, SVG } from '../dom/namespaces'
import { untracked } from '../reactivity/source'
import { Cursor } from '../renderer/hydrate'
import { detach, mount, nodesOf, patch, unmount } from '../renderer/patch'
import { holdPostJobs, runPostJobs, type Job } from '../scheduler/queue'
import type { VNode } from '../vnode/vnode'
import { ownerOf } from './carrier'
import { contextForHostRoot, instanceForHostVm } from './facade'
import { globalComponentOf, globalPropertyOf } from './globals'
import { followHostPatches } from './manyRoots'
import { Shell } from './shell'
import type { HostVm } from './types'

export class Island {
  readonly appContext: AppContext
  /** Our nearest component above, if the host's are themselves inside one. Otherwise, the host's parent. */
  readonly parent: Instance | null
  readonly shell: Shell
  vnode: VNode | undefined
  isOnServer = false
  /** Whether the tree has been rendered, and the host is yet to put it into the page. */
  isWaiting = true

  /** The post jobs of mounting and unmounting, until the host has put the tree in or taken it out. */
  private heldJobs: Job[] = []

  private stopFollowing: (() => void) | undefined
  private lastNodes: Node[] = []

  constructor(
    readonly vm: HostVm,
    context?: AppContext,
  ) {
    this.parent = ownerOf(vm) ?? (vm.$parent ? instanceForHostVm(vm.$parent) : null)
    this.appContext = context ?? this.parent?.appContext ?? contextForHostRoot(vm.$root)
    this.shell = new Shell(this)
  }

  createProvides(): Provides {
    return Object.create(this.vm._provided)
  }

  globalProperty(key: string): unknown {
    return globalPropertyOf(this.vm, key)
  }

  globalComponent(name: string): unknown {
    return globalComponentOf(this.vm, name)
  }

  /** Shows `vnode`, and returns its first node. `serverNode` is where the server's rendering of it begins. */
  show(vnode: VNode, serverNode?: Node): Node {
    const old = this.vnode
    this.vnode = Object.assign(vnode, { island: this })
    untracked(() => {
      if (old) return patch(old, vnode, this.parent, false)
      this.heldJobs = holdPostJobs(() => (serverNode ? this.hydrate(vnode, serverNode) : this.mount(vnode)))
    })
    this.adoptRoot()
    return vnode.el!
  }

  /** Call when the first node may have changed. */
  adoptRoot(): void {
    this.shell.setRoot(this.vnode!.component!.vnode.el!)
    if (this.shell.mayHaveSiblings) this.stopFollowing ??= followHostPatches(this)
  }

  /** The host moves only the first node. This brings the others after it. */
  gather(): void {
    if (!this.stopFollowing) return
    const [first, ...rest] = nodesOf(this.vnode!) as ChildNode[]
    if (!first.parentNode) this.createHolder().append(first)
    if (rest.length && first.nextSibling !== rest[0]) first.after(...rest)
  }

  onMounted(): void {
    this.gather()
    this.isWaiting = false
    runPostJobs(this.heldJobs.splice(0))
  }

  setActive(isActive: boolean): void {
    if (this.vnode) announceActivation(this.vnode.component!, isActive, true)
  }

  beginTeardown(): void {
    const { vnode } = this
    if (!vnode?.el) return
    this.stopFollowing?.()
    this.lastNodes = nodesOf(vnode)
    this.heldJobs = holdPostJobs(() => unmount(vnode, this.parent, false))
  }

  endTeardown(): void {
    const [first, ...rest] = this.lastNodes.splice(0)
    // Otherwise they all leave with an ancestor, perhaps after its transition.
    for (const node of rest) if (node.parentNode !== first.parentNode) detach(node)
    runPostJobs(this.heldJobs.splice(0))
  }

  private createHolder(): Element {
    const namespace = this.vm.$vnode?.ns
    return createHolder(namespace && (namespace === 'svg' ? SVG : MATH))
  }

  private mount(vnode: VNode): void {
    mount(vnode, this.createHolder(), null, this.parent)
  }

  private hydrate(vnode: VNode, serverNode: Node): void {
    ;(serverNode as Element).removeAttribute?.('data-server-rendered')
    const container = serverNode.parentNode ?? this.createHolder().appendChild(serverNode).parentNode!
    new Cursor(container, serverNode).hydrate(vnode, this.parent)
    // The host goes on hydrating with the node after the first.
    const [, ...rest] = nodesOf(vnode)
    if (this.vm.$vnode) this.createHolder().append(...rest)
  }
}

import { isDev } from '../../../internals/dev'
import {
  BEFORE_MOUNT,
  BEFORE_UPDATE,
  MOUNTED,
  RENDER_TRACKED,
  RENDER_TRIGGERED,
  UPDATED,
} from '../../../phases'
import { announceActivation } from '../component/activation'
import type { Instance } from '../component/instance'
import { callHooks } from '../component/lifecycle'
import { updateProps } from '../component/props'
import { renderRoot } from '../component/renderRoot'
import { updateSlots } from '../component/slots'
import { callWithErrorHandling, ErrorCodes } from '../errors/handle'
import { ReactiveEffect } from '../reactivity/effect'
import { afterPatch, flushWatchers, Job, queueJob } from '../scheduler/queue'
import { Shape, type VNode } from '../vnode/vnode'
import { callVNodeHook } from './elementHooks'
import { patch } from './patch'

/** Tracks the render function alone. Hooks and the patch run outside it. */
class RenderEffect extends ReactiveEffect<unknown> {
  /** Whether the instance's `next` vnode comes from a compiled template. */
  isNextOptimized = false
  /** While this is set a render is about to happen, and need not be queued. */
  private isPreparing = false

  constructor(private readonly instance: Instance) {
    super(() => renderRoot(instance), instance.scope)
    this.allowRecurse = true
    this.scheduler = () => this.isPreparing || queueJob(instance.job!)
  }

  render(): VNode {
    this.isPreparing = false
    return super.run() as VNode
  }

  run(): void {
    const { instance } = this
    if (!this.active) return
    const oldVNode = instance.vnode
    this.isPreparing = true
    try {
      if (instance.next) takeInNext(instance, this.isNextOptimized)
      callHooks(instance, BEFORE_UPDATE)
      callVNodeHook(instance.vnode, 'onVnodeBeforeUpdate', instance.parent, oldVNode)
    } finally {
      this.isPreparing = false
    }

    const { vnode, subTree: oldTree } = instance
    instance.subTree = inheritSlotScopes(instance, this.render())
    instance.isPatching = true
    try {
      patch(oldTree, instance.subTree, instance, oldTree.isBlock && instance.subTree.isBlock)
    } finally {
      instance.isPatching = false
    }
    if (vnode.el !== instance.subTree.el) passRootNodeUp(instance)
    if (instance.hooks.updated || vnode.props?.onVnodeUpdated) {
      afterPatch(() => {
        callHooks(instance, UPDATED)
        callVNodeHook(vnode, 'onVnodeUpdated', instance.parent, oldVNode)
      })
    }
  }
}

function takeInNext(instance: Instance, isOptimized: boolean): void {
  instance.next!.el = instance.vnode.el
  instance.vnode = instance.next!
  instance.next = null
  updateProps(instance)
  updateSlots(instance, isOptimized)
  flushWatchers(instance)
}

/** A root that is a fragment has no element to take the ids, and passes them on to its children. */
function inheritSlotScopes({ vnode }: Instance, tree: VNode): VNode {
  if (vnode.slotScopeIds && !(tree.shapeFlag & Shape.ELEMENT)) tree.slotScopeIds ??= vnode.slotScopeIds
  return tree
}

/** The first node of the instance's tree is also that of its vnode, and of each component whose root it is. */
export function passRootNodeUp(instance: Instance): void {
  const { parent, island, vnode, subTree } = instance
  vnode.el = subTree.el
  if (instance.next) instance.next.el = subTree.el
  if (island) island.adoptRoot()
  else if (parent?.subTree.component === instance) {
    parent.subTree.el = subTree.el
    passRootNodeUp(parent)
  }
}

/** Renders for the first time, and hands the tree to `place`, which mounts or hydrates it. */
export function startRendering(instance: Instance, place: (tree: VNode) => void): void {
  const { vnode, parent, hooks } = instance
  const effect = (instance.effect = new RenderEffect(instance))
  instance.update = () => effect.run()
  instance.job = Job.renderOf(instance, () =>
    callWithErrorHandling(() => effect.runIfDirty(), instance, ErrorCodes.COMPONENT_UPDATE),
  )
  if (isDev && hooks.renderTracked) effect.onTrack = (event) => callHooks(instance, RENDER_TRACKED, [event])
  if (isDev && hooks.renderTriggered)
    effect.onTrigger = (event) => callHooks(instance, RENDER_TRIGGERED, [event])

  // An async component's wrapper leaves the vnode hooks to the component that it loads.
  const hasVNodeHooks = !instance.type.__asyncLoader
  callHooks(instance, BEFORE_MOUNT)
  if (hasVNodeHooks) callVNodeHook(vnode, 'onVnodeBeforeMount', parent)
  place((instance.subTree = inheritSlotScopes(instance, effect.render())))
  vnode.el = instance.subTree.el
  instance.isMounted = true
  instance.hostSide.runEarlyWatchers()

  afterPatch(() => {
    if (!instance.scope.active) return
    instance.hostSide._isMounted = true
    callHooks(instance, MOUNTED)
    if (hasVNodeHooks) callVNodeHook(vnode, 'onVnodeMounted', parent)
    if (isKeptPage(instance)) announceActivation(instance, true, true)
  })
}

function isKeptPage({ vnode, parent }: Instance): boolean {
  const page = parent?.type.__asyncLoader ? parent.vnode : vnode
  return !!(page.shapeFlag & Shape.SHOULD_KEEP_ALIVE)
}

/** Updates the instance at once, for a vnode that its parent has rendered. */
export function updateWith(instance: Instance, vnode: VNode, isOptimized: boolean): void {
  instance.next = vnode
  // It has not begun if it still waits to hydrate.
  if (!instance.effect) return takeInNext(instance, isOptimized)
  ;(instance.effect as RenderEffect).isNextOptimized = isOptimized
  instance.update()
}

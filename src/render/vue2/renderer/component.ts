import { BEFORE_UNMOUNT, UNMOUNTED } from '../../../phases'
import type { KeepAliveContext } from '../builtins/keepAlive'
import { Instance } from '../component/instance'
import { callHooks } from '../component/lifecycle'
import { setUp } from '../component/setup'
import { shouldUpdate } from '../component/shouldUpdate'
import { afterPatch } from '../scheduler/queue'
import { Shape, type VNode } from '../vnode/vnode'
import { callVNodeHook } from './elementHooks'
import type { Kind } from './kinds'
import { mount, move, nodesOf, unmount } from './patch'
import { startRendering, updateWith } from './renderEffect'

export function createInstance(vnode: VNode, parent: Instance | null): Instance {
  const instance = (vnode.component = new Instance(vnode, parent))
  vnode.el = null
  setUp(instance)
  return instance
}

const keepAliveOf = (parent: Instance | null): KeepAliveContext => parent!.ctx as unknown as KeepAliveContext

export const componentKind: Kind = {
  mount(vnode, container, anchor, parent) {
    if (vnode.shapeFlag & Shape.KEPT_ALIVE) return keepAliveOf(parent).activate(vnode, container, anchor)
    const instance = createInstance(vnode, parent)
    startRendering(instance, (tree) => mount(tree, container, anchor, instance))
  },

  patch(old, vnode, _parent, isOptimized) {
    const instance = (vnode.component = old.component!)
    vnode.el = instance.vnode.el
    if (instance.next || shouldUpdate(old, vnode, isOptimized)) updateWith(instance, vnode, isOptimized)
    else instance.vnode = vnode
  },

  unmount(vnode, parent, shouldRemove) {
    if (vnode.shapeFlag & Shape.SHOULD_KEEP_ALIVE) return keepAliveOf(parent).deactivate(vnode)
    const instance = vnode.component!
    const hasVNodeHooks = !instance.type.__asyncLoader
    if (hasVNodeHooks) callVNodeHook(vnode, 'onVnodeBeforeUnmount', parent)
    callHooks(instance, BEFORE_UNMOUNT)
    instance.hostSide._isBeingDestroyed = true
    instance.scope.stop()
    unmount(instance.subTree, instance, shouldRemove)
    afterPatch(() => {
      callHooks(instance, UNMOUNTED)
      instance.isUnmounted = true
      if (hasVNodeHooks) callVNodeHook(vnode, 'onVnodeUnmounted', parent)
    })
  },

  move: (vnode, container, anchor, reason) => move(vnode.component!.subTree, container, anchor, reason),

  nodes: (vnode) => nodesOf(vnode.component!.subTree),

  children: (vnode) => [vnode.component!.subTree],
}

// The vnode hooks and the directives of an element.
import type { Instance } from '../component/instance'
import { callWithAsyncErrorHandling, ErrorCodes } from '../errors/handle'
import { afterPatch } from '../scheduler/queue'
import { callDirectives } from '../vnode/directives'
import type { VNode } from '../vnode/vnode'

export function callVNodeHook(
  vnode: VNode,
  name: string,
  parent: Instance | null,
  old: VNode | null = null,
): void {
  const hook = vnode.props?.[name]
  if (hook) callWithAsyncErrorHandling(hook, parent, ErrorCodes.VNODE_HOOK, [vnode, old])
}

export function hasHooks({ dirs, props }: VNode): boolean {
  if (dirs) return true
  for (const key in props) if (key.startsWith('onVnode')) return true
  return false
}

export function beforeMount(vnode: VNode, parent: Instance | null): void {
  callVNodeHook(vnode, 'onVnodeBeforeMount', parent)
  callDirectives(vnode, null, parent, 'beforeMount')
}

export function afterMount(vnode: VNode, parent: Instance | null): void {
  afterPatch(() => {
    callVNodeHook(vnode, 'onVnodeMounted', parent)
    if (vnode.transition && !vnode.transition.persisted) vnode.transition.enter(vnode.el as HTMLElement)
    callDirectives(vnode, null, parent, 'mounted')
  })
}

export function beforeUpdate(old: VNode, vnode: VNode, parent: Instance | null): void {
  callVNodeHook(vnode, 'onVnodeBeforeUpdate', parent, old)
  callDirectives(vnode, old, parent, 'beforeUpdate')
}

export function afterUpdate(old: VNode, vnode: VNode, parent: Instance | null): void {
  afterPatch(() => {
    callVNodeHook(vnode, 'onVnodeUpdated', parent, old)
    callDirectives(vnode, old, parent, 'updated')
  })
}

export function beforeUnmount(vnode: VNode, parent: Instance | null): void {
  callVNodeHook(vnode, 'onVnodeBeforeUnmount', parent)
  callDirectives(vnode, null, parent, 'beforeUnmount')
}

export function afterUnmount(vnode: VNode, parent: Instance | null): void {
  afterPatch(() => {
    callVNodeHook(vnode, 'onVnodeUnmounted', parent)
    callDirectives(vnode, null, parent, 'unmounted')
  })
}

import { ACTIVATED, DEACTIVATED } from '../../../phases'
import type { KeepAliveContext } from '../builtins/keepAlive'
import { kindOf, mountedChildrenOf } from '../renderer/kinds'
import type { VNode } from '../vnode/vnode'
import type { Instance } from './instance'
import { callHooks } from './lifecycle'

function vnodesBelow(vnode: VNode): VNode[] {
  const hidden = (vnode.component?.ctx as Partial<KeepAliveContext> | undefined)?.hiddenPages?.() ?? []
  return [...hidden, ...mountedChildrenOf(vnode)].flatMap((child) => [child, ...vnodesBelow(child)])
}

export const isHidden = (instance: Instance | null): boolean =>
  !!instance && (instance.isDeactivated || isHidden(instance.parent))

/**
 * Tells a kept-alive page, and all that it shows, that it has been shown or hidden. As on Vue 3, the hooks of its
 * descendants run first, in the reverse order of their registration, and then its own. Where nested
 * keep-alives begin or end together, `isOnlyNews` spares a component that one of them has told already.
 */
export function announceActivation(page: Instance, isActive: boolean, isOnlyNews = false): void {
  const phase = isActive ? ACTIVATED : DEACTIVATED
  function tell(instance: Instance): void {
    const { hostSide, hooks } = instance
    if (isHidden(instance) || (isOnlyNews && hostSide.announcedAsActive === isActive)) return
    hostSide.announcedAsActive = isActive
    const list = hooks[phase.vue2Name]
    callHooks(instance, phase, undefined, instance === page ? list : list?.slice().reverse())
  }

  const vnodes = vnodesBelow(page.vnode)
  for (const vnode of vnodes) kindOf(vnode).setActive?.(vnode, isActive)
  const descendants = vnodes.flatMap(({ component }) => component ?? []).sort((a, b) => b.uid - a.uid)
  for (const instance of [...descendants, page]) tell(instance)
}

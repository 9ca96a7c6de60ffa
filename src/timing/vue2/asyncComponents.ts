// When an async component has loaded, Vue 2 renders its owner again. On Vue 3 the owner does not update, and
// so that render runs neither `beforeUpdate` nor `updated`.
import { treeOf, type TimedVm, type VNode } from './types'

function hasLoaded(vnode: VNode | undefined): boolean {
  if (!vnode) return false
  const { asyncFactory, isComment, children } = vnode
  return isComment ? !!asyncFactory?.resolved : !!children?.some(hasLoaded)
}

/** Call in place of `$forceUpdate`, which Vue's `resolveAsyncComponent` calls on each owner. */
export function forceUpdate(vm: TimedVm, nativeForceUpdate: () => void): void {
  const render = vm._watcher
  const isLoadingOnly = (!render?.job?.isDue || vm._isLoadingOnly) && hasLoaded(treeOf(vm))
  nativeForceUpdate.call(vm)
  vm._isLoadingOnly = isLoadingOnly
}

// The first half of each `$destroy` runs before the patch removes anything. The second waits in the queue.
import { cachedPagesOf, endTeardown, mayBeSpared, startTeardown } from '../../teardown'
import { queueLastDeactivation, queueSwitch } from './activation'
import { queue } from './queue'
import { treeOf, type TimedVm, type VNode } from './types'

export function beginUnmount(vm: TimedVm): void {
  if (vm._isBeingDestroyed || mayBeSpared(vm)) return
  startTeardown(vm)
  beginRemoval(treeOf(vm), vm)
  queue(() => endTeardown(vm))
}

/** `owner` is the component that goes too, if `vnode` is its whole tree. */
export function beginRemoval(vnode: VNode | undefined, owner?: TimedVm): void {
  const vm = vnode?.componentInstance
  const pages = owner && (cachedPagesOf(owner) as TimedVm[] | undefined)
  for (const page of pages?.sort((a, b) => a._uid - b._uid) ?? []) {
    if (page === vm) queueLastDeactivation(page)
    else beginUnmount(page)
  }

  if (!vm) vnode?.children?.forEach((child) => beginRemoval(child))
  else if (vnode.data!.keepAlive && !pages) queueSwitch(vm, false)
  else beginUnmount(vm)
}

// The first half of each `$destroy` runs before the patch removes anything. The second waits in the queue.
import { cachedPagesOf, endTeardown, mayBeSpared, startTeardown } from '../../lifecycle/teardown'
import { queueLastDeactivation, queueSwitch } from './activation'
import { beginUnbinding } from './directives'
import { queue } from './queue'
import { treeOf, type TimedVm, type VNode } from './types'

/** `placeholders` are those with directives whose root element is the root of `vm`, the innermost first. */
export function beginUnmount(vm: TimedVm, placeholders: VNode[] = []): void {
  if (vm._isBeingDestroyed || mayBeSpared(vm)) return
  startTeardown(vm)
  beginRemoval(treeOf(vm), vm, placeholders)
  queue(() => endTeardown(vm))
}

/** `owner` is the component that goes too, if `vnode` is its whole tree. */
export function beginRemoval(vnode: VNode | undefined, owner?: TimedVm, placeholders: VNode[] = []): void {
  if (!vnode) return
  const vm = vnode.componentInstance
  const pages = owner && (cachedPagesOf(owner) as TimedVm[] | undefined)
  for (const page of pages?.sort((a, b) => a._uid - b._uid) ?? []) {
    if (page === vm) queueLastDeactivation(page)
    else beginUnmount(page)
  }

  const withDirectives = vnode.data?.directives ? [vnode, ...placeholders] : placeholders
  if (!vm) {
    const endings = withDirectives.map(beginUnbinding)
    if (vnode.children) for (const child of vnode.children) beginRemoval(child)
    for (const queueUnmountedHooks of endings) queueUnmountedHooks()
  } else if (vnode.data!.keepAlive && !pages) {
    queueSwitch(vm, false)
  } else {
    beginUnmount(vm, withDirectives)
  }
}

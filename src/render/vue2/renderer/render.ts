import { untracked } from '../reactivity/source'
import { flushPostJobs, flushWatchers, startCountingRuns } from '../scheduler/queue'
import { normalizeVNode } from '../vnode/children'
import type { VNode } from '../vnode/vnode'
import { mount, patch, unmount } from './patch'

/** Packages read what a container holds from this field. */
export type Container = Node & { _vnode?: VNode | null }

/** Runs `change` on the DOM, and then the watchers and hooks that it has made due. */
export function renderNow(change: () => void): void {
  untracked(() => {
    startCountingRuns()
    change()
    flushWatchers()
    flushPostJobs()
  })
}

/** Makes `container` show `vnode`, or nothing. */
export function render(given: VNode | null, container: Container): void {
  const old = container._vnode
  const vnode = given && given !== old ? normalizeVNode(given) : given
  renderNow(() => {
    if (old && vnode) patch(old, vnode, null, false)
    else if (old) unmount(old, null, true)
    else if (vnode) mount(vnode, container, null, null)
    container._vnode = vnode
  })
}

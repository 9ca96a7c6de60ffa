import { override } from '../../internals/override'
import { cachedPagesOf, mayBeSpared } from '../../lifecycle/teardown'
import { beginUnmount } from './removal'
import type { TimedVm, VNode, WatcherScope } from './types'

type KeepAlive = TimedVm & {
  max?: number | string
  cache: Record<string, { componentInstance: TimedVm } | null>
  /** With the page that was shown longest ago first. */
  keys: string[]
  /** The page that has just been rendered, if it is new. Vue keeps it in `mounted` or `updated`. */
  vnodeToCache?: VNode | null
  cacheVNode(): void
}

export const isKeepAlive = (vm: TimedVm): vm is KeepAlive => !!vm.$options.abstract && 'cacheVNode' in vm

/** Vue 3 makes room before it sets a new page up. `shown` is what the keep-alive showed until now. */
export function evictOldestPage(vm: TimedVm, shown: VNode): void {
  if (!isKeepAlive(vm) || !vm.vnodeToCache || !vm.max || vm.keys.length < parseInt(vm.max as string)) return
  const key = vm.keys.shift()!
  const page = vm.cache[key]!.componentInstance
  vm.cache[key] = null
  if (page === shown.componentInstance) shown.data!.keepAlive = false
  else beginUnmount(page)
}

/**
 * Vue caches the page in the keep-alive's `mounted` and `updated` hooks. Those now run later, perhaps after the next
 * render, so this caches it at once.
 */
export function keepShownPage(vm: TimedVm): void {
  if (isKeepAlive(vm)) vm.cacheVNode()
}

/** Call when the keep-alive has made its watcher of `include` or `exclude`. Vue 3 drops pages after the render. */
export function pruneAfterRender(vm: KeepAlive): void {
  const { effects } = vm._scope as unknown as WatcherScope
  const watcher = effects[effects.length - 1]
  const { run } = watcher
  watcher.post = true
  watcher.run = () => {
    // Vue's `pruneCacheEntry` calls `$destroy`, which would run both halves at once.
    const dropped: TimedVm[] = []
    const pages = (cachedPagesOf(vm) ?? []) as TimedVm[]
    const restores = pages.map((page) => override(page, '$destroy', { value: () => dropped.push(page) }))
    try {
      run.call(watcher)
    } finally {
      for (const restore of restores) restore()
    }
    for (const page of dropped) {
      if (mayBeSpared(page)) page.$destroy()
      else beginUnmount(page)
    }
  }
}

// A prop's watchers run in the middle of the parent's patch. On plain Vue 2 they run when no patch is under way.
import { noop } from '../../internals/utils'
import { borrowWatcher, queue } from './queue'
import type { TimedVm, Watcher } from './types'

/** The components whose watchers are running. */
const running: TimedVm[] = []

let watcher: Watcher | undefined

/** The parent's render is still collecting its dependencies, and must not get those that the watchers read. */
export function runInsidePatch(vm: TimedVm, runWatchers: () => void): void {
  running.push(vm)
  try {
    // Vue's `Watcher.prototype.get` runs `getter`, and hands each dependency to `addDep`.
    ;(watcher ??= borrowWatcher()).get.call({ getter: runWatchers, addDep: noop, cleanupDeps: noop })
  } finally {
    running.pop()
  }
}

const isAbove = (ancestor: TimedVm, { $options: { parent } }: TimedVm): boolean =>
  !!parent && (parent === ancestor || isAbove(ancestor, parent as TimedVm))

/** Call in place of `$destroy`. An ancestor's tree is half patched, and Vue would miss the components in the rest of it. */
export function destroy(vm: TimedVm, nativeDestroy: () => void): void {
  if (running.some((each) => isAbove(vm, each))) queue(() => nativeDestroy.call(vm))
  else nativeDestroy.call(vm)
}

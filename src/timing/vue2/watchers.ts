// Moves a component's watchers and its render from Vue's queue to ours.
import { handleError } from '../../internals/vue2'
import { runInsidePatch } from './insidePatch'
import { hasDueWatchers, queueJob, queueOnce, runWatchers } from './queue'
import type { Job, TimedVm, Watcher, WatcherScope } from './types'

/** Counts the changes that have reached any render or watcher. */
export let changeCount = 0

function follow(watcher: Watcher, job: Job): void {
  watcher.job = job
  watcher.update = () => {
    // Vue's `queueWatcher` also ignores what a `watchEffect` itself changes.
    if (watcher.noRecurse && watcher.isRunning) return
    changeCount++
    if (job.isRender) watcher.vm!._isLoadingOnly = false
    queueJob(job)
  }
}

function runWatcher(watcher: Watcher): void {
  watcher.isRunning = true
  try {
    watcher.run()
  } finally {
    watcher.isRunning = false
  }
}

/** Call in the first render. */
export function followRender(vm: TimedVm): void {
  const render = vm._watcher
  if (!render) return
  const job: Job = { uid: vm._uid, isRender: true, isDue: false, run: () => renderNow(vm, job) }
  follow(render, job)
  followWatchers(vm)
}

function renderNow(vm: TimedVm, job: Job): void {
  const render = vm._watcher!
  job.isDue = true
  if (render.active && !vm._isLoadingOnly) render.before?.()
  job.isDue = false
  try {
    runWatcher(render)
  } catch (error) {
    // Vue's own queue would hand an error that leaves the patch to the app's handler.
    handleError(error, vm, 'component update')
  }
  vm._isLoadingOnly = false
}

/** A component that was mounted before the plugin was installed is left to Vue's queue. */
export const isFollowed = (vm: TimedVm): boolean => !!vm._watcher?.job

function watchersIn({ effects, scopes }: WatcherScope): Watcher[] {
  return scopes?.length ? [...effects, ...scopes.flatMap(watchersIn)] : effects
}

/** False for a render, a computed value and a watcher that runs at once. */
const usesQueue = (watcher: Watcher): boolean =>
  watcher.user ? !watcher.sync : 'noRecurse' in watcher && watcher.update !== watcher.run

/**
 * Moves the component's new watchers to our queue. Vue has no hook for a new watcher, so this is called wherever one
 * may have been made.
 */
export function followWatchers(vm: TimedVm): void {
  for (const watcher of watchersIn(vm._scope as unknown as WatcherScope)) {
    if (watcher.job || !usesQueue(watcher)) continue
    follow(watcher, { uid: vm._uid, isRender: false, isDue: false, run: () => runWatcher(watcher) })
    if (!watcher.post) continue
    watcher.update = () => {
      if (!watcher.noRecurse || !watcher.isRunning) queueOnce(watcher, runWatcher)
    }
  }
  // Vue holds here those that `setup` has triggered, to run them right after the first render.
  if (vm._preWatchers) for (const watcher of vm._preWatchers.splice(0)) watcher.update()
}

/** Runs the component's watchers and its render now, as Vue 3 does when a parent's patch reaches it. */
export function updateNow(vm: TimedVm): void {
  const render = vm._watcher
  // A guest around the component patches it again when its root changes. A watcher that ran inside itself would lose
  // its dependencies, so that render stays in the queue.
  if (!render?.active || !render.job || render.isRunning) return
  if (hasDueWatchers(vm._uid)) runInsidePatch(vm, () => runWatchers(vm._uid, vm._uid))
  vm._isLoadingOnly = false
  render.job.run()
}

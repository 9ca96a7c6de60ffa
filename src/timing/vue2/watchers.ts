// Lets a watcher run ahead of its turn in Vue's queue. When the turn comes, it then has nothing to do.
import { runAsCurrent } from '../../internals/vue2'
import { isKeepAlive } from './keepAlive'
import { queueOnce } from './queue'
import type { TimedVm, Watcher, WatcherScope } from './types'

/** Counts the changes that have reached any watcher. */
export let changeCount = 0

function follow(watcher: Watcher): void {
  const { update, run } = watcher
  watcher.dueAt = 0
  watcher.update = () => {
    changeCount++
    watcher.dueAt ||= changeCount
    update.call(watcher)
  }
  watcher.run = () => {
    if (!watcher.dueAt) return
    watcher.dueAt = 0
    run.call(watcher)
  }
}

/** Call in the first render. */
export function followRender(vm: TimedVm): void {
  const render = vm._watcher
  if (!render) return
  const { before } = render
  follow(render)
  render.before = () => void (render.dueAt && before?.())
  // Vue would call `updated` for the owner. This has what a watcher needs of one, and what a warning names.
  render.vm = {
    _scope: vm._scope,
    _isBeingDestroyed: true,
    name: vm.$options.name,
    __file: vm.$options.__file,
  }
  followWatchers(vm)
}

/** A component that was mounted before the plugin was installed is left to Vue's queue. */
export const isFollowed = (vm: TimedVm): boolean => vm._watcher?.dueAt !== undefined

function watchersIn({ effects, scopes }: WatcherScope): Watcher[] {
  return scopes?.length ? [...effects, ...scopes.flatMap(watchersIn)] : effects
}

const watchersOf = (vm: TimedVm): Watcher[] => watchersIn(vm._scope as unknown as WatcherScope)

const isQueued = (watcher: Watcher): boolean =>
  watcher.user ? !watcher.sync : 'noRecurse' in watcher && watcher.update !== watcher.run

const runWatcher = (watcher: Watcher): void => watcher.run()

/** Takes in the component's new watchers. */
export function followWatchers(vm: TimedVm): void {
  for (const watcher of watchersOf(vm)) {
    if (watcher.dueAt !== undefined || !isQueued(watcher)) continue
    watcher.dueAt = 0
    // Keep-alive prunes after its render. Before it, it would spare the outgoing page, and forget it.
    if (watcher.post || isKeepAlive(vm)) watcher.update = () => queueOnce(watcher, runWatcher)
    else followQueued(watcher)
  }
}

/** It may be in Vue's queue already, from a change that nobody has seen. So its first turn is never skipped. */
function followQueued(watcher: Watcher): void {
  const { run } = watcher
  follow(watcher)
  const runIfDue = watcher.run
  watcher.run = () => {
    watcher.run = runIfDue
    watcher.dueAt = 0
    run.call(watcher)
  }
}

/** Runs the component's watchers that are due, in the order of their changes. */
export function flushWatchers(vm: TimedVm): void {
  const isDue = (watcher: Watcher): boolean => !!watcher.dueAt && watcher !== vm._watcher
  const watchers = watchersOf(vm)
  if (!watchers.some(isDue)) return
  const due = watchers.filter(isDue).sort((a, b) => a.dueAt! - b.dueAt!)
  // The parent's render is running, and must not come to depend on what the callbacks read.
  runAsCurrent(vm, () => due.forEach(runWatcher))
}

/** Runs the component's watchers and its render now. */
export function updateNow(vm: TimedVm): void {
  const render = vm._watcher
  if (!render?.active || !isFollowed(vm)) return
  // A change is enough, whether or not the render has read it.
  render.dueAt ||= ++changeCount
  flushWatchers(vm)
  render.before?.()
  render.run()
}

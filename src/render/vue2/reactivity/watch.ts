import { currentInstance } from '../component/current'
import type { Instance } from '../component/instance'
import { nextHostJobId, queueInHost } from '../host/vue'
import { Job, queueJob, queuePostJob } from '../scheduler/queue'
import { noop, type Callback, type Handler } from '../shared/values'
import type { ReactiveEffect } from './effect'
import type { DebugHook } from './source'
import { EffectWatcher, SourceWatcher } from './watcher'

export interface WatchEffectOptions {
  flush?: 'pre' | 'post' | 'sync'
  onTrack?: DebugHook
  onTrigger?: DebugHook
}

export interface WatchOptions extends WatchEffectOptions {
  immediate?: boolean
  deep?: boolean | number
  once?: boolean
}

/** Call it to stop the watcher. */
export interface WatchHandle {
  (): void
  stop(): void
  pause(): void
  resume(): void
}

function schedulerFor(
  watcher: ReactiveEffect,
  flush: WatchOptions['flush'],
  instance: Instance | null,
): () => void {
  const run = (): void => watcher.runIfDirty()
  if (flush === 'sync') return run
  if (flush === 'post') {
    const job = new Job(run, Infinity, instance)
    return () => queuePostJob(job)
  }
  if (instance?.isHostComponent) {
    // Only the host's own queue can put it ahead of that component's render.
    const hostJob = { id: nextHostJobId(), run: () => new Job(run, 0, instance).runSafely() }
    return () => queueInHost(hostJob)
  }
  const job = Job.beforeRenderOf(instance, run)
  return () => queueJob(job)
}

function start(
  watcher: ReactiveEffect,
  options: WatchOptions,
  instance: Instance | null,
  first: () => void,
): WatchHandle {
  watcher.scheduler = schedulerFor(watcher, options.flush, instance)
  watcher.onTrack = options.onTrack
  watcher.onTrigger = options.onTrigger
  first()
  // A server renders once, and nothing would ever stop the watcher. Its clean-ups do not run either.
  if (instance?.isOnServer && options.flush !== 'sync') {
    watcher.onStop = noop
    watcher.stop()
  }
  const stop = (): void => watcher.stop()
  return Object.assign(stop, { stop, pause: () => watcher.pause(), resume: () => watcher.resume() })
}

export function watch(source: unknown, callback: Callback, options?: WatchOptions | null): WatchHandle {
  if (!callback) return watchEffect(source as Callback, options)
  const instance = currentInstance()
  const watcher = new SourceWatcher(source, callback as Handler, options ?? {}, instance)
  return start(watcher, options ?? {}, instance, () => {
    if (options?.immediate) watcher.run()
    else if (!instance?.isOnServer || options?.flush === 'sync') watcher.prime()
  })
}

export function watchEffect(effect: Callback, options?: WatchEffectOptions | null): WatchHandle {
  const instance = currentInstance()
  const watcher = new EffectWatcher(effect as Handler, instance)
  return start(watcher, options ?? {}, instance, () => {
    if (options?.flush !== 'post') watcher.run()
    else if (!instance?.isOnServer) watcher.trigger()
  })
}

export const watchPostEffect = (effect: Callback, options?: WatchEffectOptions): WatchHandle =>
  watchEffect(effect, { ...options, flush: 'post' })

export const watchSyncEffect = (effect: Callback, options?: WatchEffectOptions): WatchHandle =>
  watchEffect(effect, { ...options, flush: 'sync' })

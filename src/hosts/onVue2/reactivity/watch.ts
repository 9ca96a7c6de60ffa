// The `watch` of `@vue/reactivity`. Vue's runtime adds the scheduling and the error handling through its options.
import { isArray, isFunction } from '@vue/shared'
import { isDev } from '../../../internals/dev'
import { noop, type Handler } from '../../../internals/utils'
import { WatchErrorCodes } from './constants'
import { ReactiveEffect } from './effect'
import { isReactive, isRef, isShallow } from './flags'
import { untracked, type DebugHook } from './source'
import { traverse } from './traverse'
import { warn } from './warn'

interface WatchOptions {
  immediate?: boolean
  deep?: boolean | number
  once?: boolean
  scheduler?(job: () => void, isFirstRun: boolean): void
  /** Lets the runtime put its flags on the job. */
  augmentJob?(job: () => void): void
  /** Calls a user's function, and handles its errors. */
  call?(fn: Handler, code: number, args?: unknown[]): unknown
  onStop?(): void
  onWarn?(message: string, ...details: unknown[]): void
  onTrack?: DebugHook
  onTrigger?: DebugHook
}

/** Call it to stop the watcher. */
type WatchHandle = (() => void) & Record<'stop' | 'pause' | 'resume', () => void>

let currentWatcher: Watcher | undefined

export const getCurrentWatcher = (): ReactiveEffect | undefined => currentWatcher

/** Registers `cleanup` to run before the current watcher's next run, and when it stops. */
export function onWatcherCleanup(cleanup: () => void, failSilently = false, owner = currentWatcher): void {
  if (owner) owner.onCleanup(cleanup)
  else if (isDev && !failSilently) warn('onWatcherCleanup() was called with no active watcher.')
}

abstract class Watcher extends ReactiveEffect {
  private cleanups: (() => void)[] = []

  constructor(protected readonly options: WatchOptions) {
    super(noop)
    this.onStop = () => {
      this.cleanUp()
      options.onStop?.()
    }
  }

  readonly onCleanup = (cleanup: () => void): void => void this.cleanups.push(cleanup)

  protected call(fn: Handler, code: number, args: unknown[] = []): unknown {
    return this.options.call ? this.options.call(fn, code, args) : fn(...args)
  }

  protected callBack(callback: Handler, args: unknown[]): void {
    this.cleanUp()
    const outer = currentWatcher
    currentWatcher = this
    try {
      this.call(callback, WatchErrorCodes.WATCH_CALLBACK, [...args, this.onCleanup])
    } finally {
      currentWatcher = outer
    }
  }

  private cleanUp(): void {
    for (const cleanup of this.cleanups.splice(0))
      untracked(() => this.call(cleanup, WatchErrorCodes.WATCH_CLEANUP))
  }
}

/** The effect behind `watchEffect`. */
class EffectWatcher extends Watcher {
  constructor(effect: Handler, options: WatchOptions) {
    super(options)
    this.fn = () => this.callBack(effect, [])
  }
}

/** The effect behind `watch`. */
class SourceWatcher extends Watcher {
  private readonly isList: boolean
  /** Whether a change can leave the value the same object. */
  private readonly changesInPlace: boolean
  private last: { value: unknown } | undefined
  private hasCalledBack = false

  constructor(
    source: unknown,
    private readonly callback: Handler | null,
    options: WatchOptions,
  ) {
    super(options)
    const { deep } = options
    this.isList = isArray(source) && !isReactive(source)
    const sources = this.isList ? (source as unknown[]) : [source]
    this.changesInPlace = !!deep || sources.some((item) => isReactive(item) || isShallow(item))

    const readDeeply = (item: unknown): unknown =>
      deep ? traverse(this.read(item), deep === true ? Infinity : deep) : this.read(item)
    this.fn = this.isList ? () => sources.map(readDeeply) : () => readDeeply(source)
  }

  /** Reads the source for the first time, and does not call back. */
  prime(): void {
    this.last = { value: super.run() }
  }

  run(): void {
    if (this.options.once && this.hasCalledBack) return
    const value = super.run()
    const { last, callback } = this
    if (!callback || (last && !this.changesInPlace && this.isSame(value, last.value))) return
    this.last = { value }
    this.hasCalledBack = true
    const firstOldValue = this.isList ? [] : undefined
    try {
      untracked(() => this.callBack(callback, [value, last ? last.value : firstOldValue]))
    } finally {
      if (this.options.once) this.stop()
    }
  }

  private read(source: unknown): unknown {
    const { deep, onWarn = warn } = this.options
    if (isRef(source)) return source.value
    if (isFunction(source)) return this.call(source as Handler, WatchErrorCodes.WATCH_GETTER)
    if (isReactive(source))
      return deep ? source : traverse(source, isShallow(source) || deep !== undefined ? 1 : Infinity)
    if (isDev)
      onWarn('Invalid watch source: ', source, 'Give a getter, a ref, a reactive object or a list of those.')
  }

  private isSame(value: unknown, old: unknown): boolean {
    if (!this.isList) return Object.is(value, old)
    return (value as unknown[]).every((item, index) => Object.is(item, (old as unknown[])[index]))
  }
}

export function watch(
  source: unknown,
  callback: Handler | null = null,
  options: WatchOptions = {},
): WatchHandle {
  const { scheduler } = options
  const watcher =
    !callback && isFunction(source)
      ? new EffectWatcher(source as Handler, options)
      : new SourceWatcher(source, callback, options)
  const job = (): void => watcher.runIfDirty()
  options.augmentJob?.(job)
  if (scheduler) watcher.scheduler = () => scheduler(job, false)
  if (isDev) Object.assign(watcher, { onTrack: options.onTrack, onTrigger: options.onTrigger })

  if (callback && !options.immediate) (watcher as SourceWatcher).prime()
  else if (!callback && scheduler) scheduler(job, true)
  else job()

  const stop = (): void => watcher.stop()
  return Object.assign(stop, { stop, pause: () => watcher.pause(), resume: () => watcher.resume() })
}

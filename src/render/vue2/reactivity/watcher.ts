import { isDev } from '../../../internals/dev'
import type { Instance } from '../component/instance'
import { callWithAsyncErrorHandling, callWithErrorHandling, ErrorCodes } from '../errors/handle'
import { warn } from '../errors/warn'
import { isArray, isHandler, noop, type Handler } from '../shared/values'
import { ReactiveEffect } from './effect'
import { isReactive, isRef, isShallow } from './flags'
import { untracked } from './source'
import { traverse } from './traverse'

type Depth = boolean | number | undefined

let currentWatcher: Watcher | undefined

export const getCurrentWatcher = (): ReactiveEffect | undefined => currentWatcher

/** Registers `cleanup` to run before the current watcher's next run, and when it stops. */
export function onWatcherCleanup(cleanup: () => void, failSilently = false): void {
  if (currentWatcher) currentWatcher.onCleanup(cleanup)
  else if (isDev && !failSilently) warn('onWatcherCleanup() was called with no active watcher.')
}

abstract class Watcher extends ReactiveEffect {
  private cleanups: (() => void)[] = []

  constructor(
    getter: () => unknown,
    protected readonly instance: Instance | null,
  ) {
    super(getter)
    this.onStop = () => this.cleanUp()
  }

  readonly onCleanup = (cleanup: () => void): void => void this.cleanups.push(cleanup)

  protected cleanUp(): void {
    for (const cleanup of this.cleanups.splice(0)) {
      untracked(() => callWithAsyncErrorHandling(cleanup, this.instance, ErrorCodes.WATCH_CLEANUP))
    }
  }

  protected call(callback: Handler, args: unknown[]): void {
    this.cleanUp()
    const outer = currentWatcher
    currentWatcher = this
    try {
      callWithAsyncErrorHandling(callback, this.instance, ErrorCodes.WATCH_CALLBACK, [
        ...args,
        this.onCleanup,
      ])
    } finally {
      currentWatcher = outer
    }
  }
}

/** The effect behind `watchEffect`. */
export class EffectWatcher extends Watcher {
  constructor(effect: Handler, instance: Instance | null) {
    super(() => this.call(effect, []), instance)
  }
}

function readSource(source: unknown, deep: Depth, instance: Instance | null): unknown {
  if (isRef(source)) return source.value
  if (isHandler(source)) return callWithErrorHandling(source, instance, ErrorCodes.WATCH_GETTER)
  if (isReactive(source)) {
    if (deep) return source
    return traverse(source, isShallow(source) || deep !== undefined ? 1 : Infinity)
  }
  if (isDev)
    warn(
      `Invalid watch source: ${String(source)}. Give a getter, a ref, a reactive object or a list of those.`,
    )
}

/** The effect behind `watch`. */
export class SourceWatcher extends Watcher {
  private readonly isList: boolean
  /** Whether a change can leave the value the same object. */
  private readonly changesInPlace: boolean
  private last: { value: unknown } | undefined

  constructor(
    source: unknown,
    private readonly callback: Handler,
    private readonly options: { deep?: Depth; once?: boolean },
    instance: Instance | null,
  ) {
    super(noop, instance)
    const { deep } = options
    this.isList = isArray(source) && !isReactive(source)
    const sources = this.isList ? (source as unknown[]) : [source]
    this.changesInPlace = !!deep || sources.some((item) => isReactive(item) || isShallow(item))
    this.allowRecurse = true

    const readOne = (item: unknown): unknown => readSource(item, deep, instance)
    const read = (): unknown => (this.isList ? sources.map(readOne) : readOne(source))
    this.fn = this.getter = deep ? () => traverse(read(), deep === true ? Infinity : deep) : read
  }

  /** Reads the source for the first time, and does not call back. */
  prime(): void {
    this.last = { value: super.run() }
  }

  run(): void {
    const value = super.run()
    const { last } = this
    if (last && !this.changesInPlace && this.isSame(value, last.value)) return
    this.last = { value }
    const firstOldValue = this.isList ? [] : undefined
    try {
      this.call(this.callback, [value, last ? last.value : firstOldValue])
    } finally {
      if (this.options.once) this.stop()
    }
  }

  private isSame(value: unknown, old: unknown): boolean {
    if (!this.isList) return Object.is(value, old)
    return (value as unknown[]).every((item, index) => Object.is(item, (old as unknown[])[index]))
  }
}

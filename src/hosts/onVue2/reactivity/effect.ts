import { isDev } from '../../../internals/dev'
import { remove } from '../../../internals/utils'
import { borrowed } from '../hostVue'
import { EffectFlags } from './constants'
import { activeScope } from './scope'
import { endBatch, fireAfterBatch, startBatch, untracked, type DebugHook } from './source'
import { Tracker } from './tracker'
import { warn } from './warn'

/** The host's scopes go through their effects by index, so a list may not shrink while one of them is torn down. */
let teardownDepth = 0

export class ReactiveEffect<T = unknown> extends Tracker<T> {
  flags: number = EffectFlags.ACTIVE
  /** Called in place of a new run. */
  scheduler: (() => unknown) | undefined = undefined
  onStop: (() => void) | undefined = undefined
  /** What `onEffectCleanup` has registered. */
  cleanup: (() => void) | undefined = undefined

  private readonly scope = activeScope()
  private isDue = false
  private hasMissedChange = false

  constructor(fn: () => T) {
    super(fn)
    if (this.scope?.active) this.scope.effects.push(this)
    else if (this.scope) this.flags = 0
  }

  get active(): boolean {
    return !!(this.flags & EffectFlags.ACTIVE)
  }

  protected get isSubscribed(): boolean {
    return true
  }

  run(): T {
    if (!this.active) return this.fn()
    this.flags |= EffectFlags.RUNNING
    try {
      this.runCleanup()
      return this.track()
    } finally {
      this.flags &= ~EffectFlags.RUNNING
      if (!this.active) this.release()
    }
  }

  runIfDirty(): void {
    if (this.active && this.dirty) this.run()
  }

  update(isMaybe?: boolean): void {
    if (this.flags & EffectFlags.RUNNING && !(this.flags & EffectFlags.ALLOW_RECURSE)) return
    this.markStale(isMaybe)
    if (this.isDue) return
    this.isDue = true
    startBatch()
    fireAfterBatch(this)
    endBatch()
  }

  fire(): void {
    this.isDue = false
    if (this.active) this.trigger()
  }

  trigger(): void {
    if (this.flags & EffectFlags.PAUSED) this.hasMissedChange = true
    else if (this.scheduler) this.scheduler()
    else this.runIfDirty()
  }

  pause(): void {
    this.flags |= EffectFlags.PAUSED
  }

  resume(): void {
    const { hasMissedChange } = this
    this.flags &= ~EffectFlags.PAUSED
    this.hasMissedChange = false
    if (hasMissedChange) this.trigger()
  }

  stop(): void {
    if (this.scope?.active && !teardownDepth) remove(this.scope.effects, this)
    this.teardown()
  }

  /** The name under which a scope stops its effects. */
  teardown(): void {
    if (!this.active) return
    this.flags &= ~EffectFlags.ACTIVE
    this.release()
    teardownDepth++
    try {
      this.runCleanup()
      this.onStop?.()
    } finally {
      teardownDepth--
    }
  }

  private runCleanup(): void {
    const { cleanup } = this
    this.cleanup = undefined
    if (cleanup) untracked(cleanup)
  }
}

/** Registers `cleanup` to run before the running effect's next run, and when it stops. It replaces an earlier one. */
export function onEffectCleanup(cleanup: () => void, failSilently = false): void {
  const running = borrowed().Dep.target
  if (running instanceof ReactiveEffect) running.cleanup = cleanup
  else if (isDev && !failSilently) warn('onEffectCleanup() was called with no active effect.')
}

export interface EffectOptions {
  scheduler?: () => unknown
  allowRecurse?: boolean
  onStop?: () => void
  onTrack?: DebugHook
  onTrigger?: DebugHook
}

export type EffectRunner<T = unknown> = (() => T) & { effect: ReactiveEffect<T> }

/** Runs `fn` now, and at once whenever what it read changes. */
export function effect<T>(fn: () => T, options?: EffectOptions): EffectRunner<T> {
  const created = Object.assign(new ReactiveEffect((fn as EffectRunner<T>).effect?.fn ?? fn), options)
  if (options?.allowRecurse) created.flags |= EffectFlags.ALLOW_RECURSE
  try {
    created.run()
  } catch (error) {
    created.stop()
    throw error
  }
  return Object.assign(() => created.run(), { effect: created })
}

export const stop = (runner: EffectRunner): void => runner.effect.stop()

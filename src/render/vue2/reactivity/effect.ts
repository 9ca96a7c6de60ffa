import { remove } from '../../../internals/utils'
import { activeScope } from './scope'
import { endBatch, fireAfterBatch, startBatch, type DebugHook } from './source'
import { Tracker } from './tracker'

// Vue's runtime reads and writes `flags`, so these have the values of its `EffectFlags`.
const ACTIVE = 1
const RUNNING = 2
/** Whether a change that the effect makes itself runs it again. */
const ALLOW_RECURSE = 32
const PAUSED = 64

/** The host's scopes go through their effects by index, so a list may not shrink while one of them is torn down. */
let teardownDepth = 0

export class ReactiveEffect<T = unknown> extends Tracker<T> {
  flags = ACTIVE
  /** Called in place of a new run. */
  scheduler: (() => unknown) | undefined = undefined
  onStop: (() => void) | undefined = undefined

  private readonly scope = activeScope()
  private isDue = false
  private hasMissedChange = false

  constructor(fn: () => T) {
    super(fn)
    if (this.scope?.active) this.scope.effects.push(this)
    else if (this.scope) this.flags = 0
  }

  get active(): boolean {
    return !!(this.flags & ACTIVE)
  }

  run(): T {
    if (!this.active) return this.fn()
    this.flags |= RUNNING
    try {
      return this.track()
    } finally {
      this.flags &= ~RUNNING
      if (!this.active) this.release()
    }
  }

  runIfDirty(): void {
    if (this.active && this.dirty) this.run()
  }

  update(isMaybe?: boolean): void {
    if (this.flags & RUNNING && !(this.flags & ALLOW_RECURSE)) return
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
    if (this.flags & PAUSED) this.hasMissedChange = true
    else if (this.scheduler) this.scheduler()
    else this.runIfDirty()
  }

  pause(): void {
    this.flags |= PAUSED
  }

  resume(): void {
    const { hasMissedChange } = this
    this.flags &= ~PAUSED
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
    this.flags &= ~ACTIVE
    this.release()
    teardownDepth++
    try {
      this.onStop?.()
    } finally {
      teardownDepth--
    }
  }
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
  if (options?.allowRecurse) created.flags |= ALLOW_RECURSE
  try {
    created.run()
  } catch (error) {
    created.stop()
    throw error
  }
  return Object.assign(() => created.run(), { effect: created })
}

export const stop = (runner: EffectRunner): void => runner.effect.stop()

import { remove } from '../shared/values'
import { activeScope, type Scope } from './scope'
import { endBatch, fireAfterBatch, startBatch, type DebugHook } from './source'
import { Tracker } from './tracker'

/** A scope goes through its list of effects by index, so the list may not shrink while one of them is torn down. */
let teardownDepth = 0

export class ReactiveEffect<T = unknown> extends Tracker<T> {
  active = true
  /** Whether a change that the effect makes itself runs it again. */
  allowRecurse = false
  /** Called in place of a new run. */
  scheduler: (() => unknown) | undefined = undefined
  onStop: (() => void) | undefined = undefined

  private isRunning = false
  private isDue = false
  private pauseState: 'running' | 'paused' | 'missed a change' = 'running'

  constructor(
    public fn: () => T,
    private readonly scope: Scope | undefined = activeScope(),
  ) {
    super(fn)
    if (scope?.active) scope.effects.push(this)
  }

  run(): T {
    if (!this.active) return this.fn()
    this.isRunning = true
    try {
      return this.track()
    } finally {
      this.isRunning = false
      if (!this.active) this.release()
    }
  }

  runIfDirty(): void {
    if (this.active && this.dirty) this.run()
  }

  update(isMaybe?: boolean): void {
    if (this.isRunning && !this.allowRecurse) return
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
    if (this.pauseState !== 'running') this.pauseState = 'missed a change'
    else if (this.scheduler) this.scheduler()
    else this.runIfDirty()
  }

  pause(): void {
    if (this.pauseState === 'running') this.pauseState = 'paused'
  }

  resume(): void {
    const hasMissed = this.pauseState === 'missed a change'
    this.pauseState = 'running'
    if (hasMissed) this.trigger()
  }

  stop(): void {
    if (this.scope?.active && !teardownDepth) remove(this.scope.effects, this)
    this.teardown()
  }

  /** The name under which a scope stops its effects. */
  teardown(): void {
    if (!this.active) return
    this.active = false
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
  try {
    created.run()
  } catch (error) {
    created.stop()
    throw error
  }
  return Object.assign(() => created.run(), { effect: created })
}

export const stop = (runner: EffectRunner): void => runner.effect.stop()

import { pausedSubscriber, runTracked, type DebugHook, type Dependency, type Subscriber } from './source'

/** The source of a computed value, which can tell whether it has really changed. */
export interface DerivedDependency extends Dependency {
  version: number
  refresh(): void
}

/** Runs a function, and depends on whatever that read. Effects and computed values are both trackers. */
export abstract class Tracker<T = unknown> implements Subscriber {
  declare onTrack?: DebugHook
  declare onTrigger?: DebugHook

  protected state: 'fresh' | 'maybe stale' | 'stale' = 'stale'
  /** For each dependency, the last round that read it. */
  private readonly dependencies = new Map<Dependency, number>()
  /** For each computed value among them, the version that was read. */
  private versions: Map<DerivedDependency, number> | undefined = undefined
  private round = 0
  private readCount = 0

  constructor(public fn: () => T) {}

  abstract update(isMaybe?: boolean): void

  get isTracker(): boolean {
    return true
  }

  /** Whether anything that the last run read has changed. */
  get dirty(): boolean {
    if (this.state === 'maybe stale') this.state = this.hasChangedComputed() ? 'stale' : 'fresh'
    return this.state === 'stale'
  }

  /** The host's `Watcher.prototype.get` calls the function under this name. */
  get getter(): () => T {
    return this.fn
  }

  addDep(dependency: Dependency): void {
    if (this === pausedSubscriber) return
    const round = this.dependencies.get(dependency)
    if (round === this.round) return
    if (round === undefined) dependency.addSub(this)
    this.dependencies.set(dependency, this.round)
    this.readCount++
    if ('refresh' in dependency) {
      const derived = dependency as DerivedDependency
      ;(this.versions ??= new Map()).set(derived, derived.version)
    }
  }

  /** Lets go of what this round has not read. */
  cleanupDeps(): void {
    if (this.readCount === this.dependencies.size) return
    for (const [dependency, round] of this.dependencies) {
      if (round === this.round) continue
      this.dependencies.delete(dependency)
      dependency.removeSub(this)
    }
  }

  protected track(): T {
    this.startRound()
    this.state = 'fresh'
    return runTracked(this) as T
  }

  protected release(): void {
    this.startRound()
    this.cleanupDeps()
  }

  protected markStale(isMaybe?: boolean): void {
    if (!isMaybe) this.state = 'stale'
    else if (this.state === 'fresh') this.state = 'maybe stale'
  }

  private startRound(): void {
    this.round++
    this.readCount = 0
    this.versions?.clear()
  }

  /** They are asked in the order of reading, since an earlier one may guard a later one. */
  private hasChangedComputed(): boolean {
    for (const [derived, version] of this.versions ?? []) {
      try {
        derived.refresh()
      } catch {
        // The run will meet the error again, where it can be handled.
        return true
      }
      if (derived.version !== version) return true
    }
    return this.state === 'stale'
  }
}

import {
  pausedSubscriber,
  runTracked,
  Source,
  type DebugHook,
  type Dependency,
  type Subscriber,
} from './source'
import type { Versioned } from './versions'

/** What a tracker knows of one of its dependencies. */
interface Link {
  /** The last round that read the dependency. */
  round: number
  readonly versioned: Versioned | undefined
  /** The version that this round has read. */
  version: number | undefined
}

/** Runs a function, and depends on whatever that read. Effects and computed values are both trackers. */
export abstract class Tracker<T = unknown> implements Subscriber {
  declare onTrack?: DebugHook
  declare onTrigger?: DebugHook

  protected state: 'fresh' | 'maybe stale' | 'stale' = 'stale'
  protected readonly links = new Map<Dependency, Link>()
  /** The links that this round has read, in the order of reading. */
  private reads: Link[] = []
  private round = 0

  constructor(public fn: () => T) {}

  abstract update(isMaybe?: boolean): void

  /** Whether its dependencies tell it of their changes. */
  protected abstract get isSubscribed(): boolean

  /** What gives a version to one of the host's `Dep`s, if this tracker needs one. */
  protected versionedFor?(hostDep: Dependency): Versioned

  get isTracker(): boolean {
    return true
  }

  /** Whether anything that the last run read has changed. */
  get dirty(): boolean {
    if (this.state === 'maybe stale') {
      // Computed values may read each other in a circle, which must not ask this one again.
      this.state = 'fresh'
      if (this.hasNewerVersion()) this.markStale()
    }
    return this.state === 'stale'
  }

  /** The host's `Watcher.prototype.get` calls the function under this name. */
  get getter(): () => T {
    return this.fn
  }

  addDep(dependency: Dependency): void {
    if (this === pausedSubscriber) return
    const link = this.links.get(dependency) ?? this.link(dependency)
    if (link.round === this.round) return
    link.round = this.round
    link.version = link.versioned?.version
    this.reads.push(link)
  }

  /** Takes the present version of `source` for the one that this round has read. */
  acceptVersionOf(source: Source): void {
    const link = this.links.get(source)
    if (link) link.version = source.version
  }

  /** Lets go of what this round has not read. */
  cleanupDeps(): void {
    if (this.reads.length === this.links.size) return
    for (const [dependency, { round }] of this.links) {
      if (round === this.round) continue
      this.links.delete(dependency)
      if (this.isSubscribed) dependency.removeSub(this)
      if (dependency instanceof Source) dependency.unlink()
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

  private link(dependency: Dependency): Link {
    const isOurs = dependency instanceof Source
    const link: Link = {
      round: -1,
      versioned: isOurs ? dependency : this.versionedFor?.(dependency),
      version: 0,
    }
    this.links.set(dependency, link)
    if (isOurs) dependency.link()
    if (this.isSubscribed) dependency.addSub(this)
    return link
  }

  private startRound(): void {
    this.round++
    this.reads = []
  }

  /** The dependencies are asked in the order of reading, since an earlier one may guard a later one. */
  private hasNewerVersion(): boolean {
    for (const { versioned, version } of this.reads) {
      try {
        versioned?.refresh?.()
      } catch {
        // The run will meet the error again, where it can be handled.
        return true
      }
      if (versioned?.version !== version) return true
    }
    return false
  }
}

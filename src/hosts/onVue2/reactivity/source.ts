// Reactivity is built on the host's own tracking: a `Source` passes for one of its `Dep`s, and a `Tracker`
// for one of its watchers. So each side sees the other's state, with no bridge between them.
import { isDev } from '../../../internals/dev'
import { borrowed } from '../hostVue'
import { noop } from '../../../internals/utils'
import { recordChange, type Versioned } from './versions'

/** In development, what `onTrack` and `onTrigger` are told. */
export interface DebugInfo {
  target: object
  type: string
  key?: unknown
  newValue?: unknown
  oldValue?: unknown
}

export type DebugHook = (event: DebugInfo & { effect: unknown }) => void

/** A `Source`, or a `Dep` of the host. */
export interface Dependency {
  addSub(subscriber: Subscriber): void
  removeSub(subscriber: Subscriber): void
  depend(): void
  notify(info?: DebugInfo): void
}

/** A `Tracker`, or a watcher of the host. */
export interface Subscriber {
  isTracker?: boolean
  addDep(dependency: Dependency): void
  /** The host passes nothing. `isMaybe` says that only a computed value is in doubt. */
  update(isMaybe?: boolean): void
  onTrack?: DebugHook
  onTrigger?: DebugHook
}

/** The subscriber that `pauseTracking` has told to ignore what is read. */
export let pausedSubscriber: unknown
const pausedBefore: unknown[] = []

export function pauseTracking(): void {
  pausedBefore.push(pausedSubscriber)
  pausedSubscriber = borrowed().Dep.target ?? pausedSubscriber
}

export function enableTracking(): void {
  pausedBefore.push(pausedSubscriber)
  pausedSubscriber = undefined
}

export function resetTracking(): void {
  pausedSubscriber = pausedBefore.pop()
}

export function activeSubscriber(): Subscriber | undefined {
  const subscriber = borrowed().Dep.target as Subscriber | undefined
  return subscriber === pausedSubscriber || subscriber?.addDep === noop ? undefined : subscriber
}

/** What the host's `Watcher.prototype.get` needs of a watcher. */
interface Reader {
  getter(): unknown
  addDep(dependency: Dependency): void
  cleanupDeps(): void
}

/** Runs the reader's `getter` with the reader as the host's `Dep.target`. */
export function runTracked(reader: Reader): unknown {
  const outer = pausedSubscriber
  pausedSubscriber = undefined
  try {
    return borrowed().watcher.get.call(reader)
  } finally {
    pausedSubscriber = outer
  }
}

/** Runs `fn` so that nobody depends on what it reads. */
export function untracked<T>(fn: () => T): T {
  return activeSubscriber() ? (runTracked({ getter: fn, addDep: noop, cleanupDeps: noop }) as T) : fn()
}

export class Source implements Dependency, Versioned {
  readonly __v_skip = true
  /** The host keeps a set of these, to depend on each source once. */
  readonly id: object = this
  readonly subscribers = new Set<Subscriber>()
  version = 0
  /** How many trackers have read it, whether they are subscribed or compare versions. */
  protected linkCount = 0

  link(): void {
    this.linkCount++
  }

  unlink(): void {
    this.linkCount--
  }

  addSub(subscriber: Subscriber): void {
    this.subscribers.add(subscriber)
  }

  removeSub(subscriber: Subscriber): void {
    this.subscribers.delete(subscriber)
  }

  depend(info?: DebugInfo): void {
    const subscriber = activeSubscriber()
    if (!subscriber) return
    subscriber.addDep(this)
    if (isDev && info) subscriber.onTrack?.({ effect: subscriber, ...info })
  }

  notify(info?: DebugInfo): void {
    recordChange(this)
    this.tellSubscribers(info)
  }

  tellSubscribers(info?: DebugInfo, isMaybe?: boolean): void {
    if (!this.subscribers.size) return
    startBatch()
    try {
      for (const subscriber of this.subscribers) {
        if (isDev && info) reportTrigger(subscriber, info)
        if (subscriber.isTracker) subscriber.update(isMaybe)
        else dueInHost.push(subscriber)
      }
    } finally {
      endBatch()
    }
  }
}

// No effect may run before a change has reached every computed value, or it would read a stale one.
let depth = 0
let dueInHost: Subscriber[] = []
let due: { fire(): void }[] = []

/** Differs for each batch. */
export let batchNumber = 0

/** For each subscriber with an `onTrigger`, the last batch that called it. */
const reportedBatches = /* @__PURE__ */ new WeakMap<Subscriber, number>()

/** One change may reach a subscriber through several sources, and is reported once. */
function reportTrigger(subscriber: Subscriber, info: DebugInfo): void {
  if (!subscriber.onTrigger || reportedBatches.get(subscriber) === batchNumber) return
  reportedBatches.set(subscriber, batchNumber)
  subscriber.onTrigger({ effect: subscriber, ...info })
}

export function startBatch(): void {
  if (depth++ === 0) batchNumber++
}

export function fireAfterBatch(effect: { fire(): void }): void {
  due.push(effect)
}

/** One effect that throws stops no other. The first error goes to whoever made the change. */
export function endBatch(): void {
  if (--depth > 0 || (!due.length && !dueInHost.length)) return
  const watchers = dueInHost
  const effects = due
  dueInHost = []
  due = []

  const errors: unknown[] = []
  for (const watcher of watchers) watcher.update()
  for (const effect of effects) {
    try {
      effect.fire()
    } catch (error) {
      errors.push(error)
    }
  }
  if (errors.length) throw errors[0]
}

export function batch<T>(fn: () => T): T {
  startBatch()
  try {
    return fn()
  } finally {
    endBatch()
  }
}

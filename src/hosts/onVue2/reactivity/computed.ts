import { isDev } from '../../../internals/dev'
import { warn } from './warn'
import { isFunction } from '@vue/shared'
import type { Ref } from './flags'
import { trackHostState } from './hostState'
import {
  activeSubscriber,
  batchNumber,
  endBatch,
  Source,
  startBatch,
  type DebugHook,
  type Dependency,
  type Subscriber,
} from './source'
import { Tracker } from './tracker'
import { changeCount, changeCounterOf, type Versioned } from './versions'

/** A computed value is subscribed to its own dependencies only while this source has subscribers. */
class ComputedSource extends Source {
  constructor(private readonly computed: Record<'refresh' | 'subscribe' | 'unsubscribe', () => void>) {
    super()
  }

  refresh(): void {
    this.computed.refresh()
  }

  addSub(subscriber: Subscriber): void {
    const isFirst = !this.subscribers.size
    super.addSub(subscriber)
    if (isFirst) this.computed.subscribe()
  }

  removeSub(subscriber: Subscriber): void {
    if (this.subscribers.delete(subscriber) && !this.subscribers.size) this.computed.unsubscribe()
  }
}

class ComputedRef<T> extends Tracker<T> {
  readonly __v_isRef = true
  readonly __v_isReadonly: boolean
  readonly dep: ComputedSource = new ComputedSource(this)
  /** Packages tell a computed value from other refs by this. */
  readonly effect: unknown = this

  /** Test tools and devtools read it under this name. */
  private _value: T | undefined = undefined
  private lastBatch = 0
  /** The `changeCount` at the start of the last refresh. */
  private refreshedAt = -1

  constructor(
    get: (previous?: T) => T,
    private readonly setter?: (value: T) => void,
  ) {
    super(() => get(this._value))
    this.__v_isReadonly = !setter
  }

  protected get isSubscribed(): boolean {
    return this.dep.subscribers.size > 0
  }

  get value(): T {
    const reader = activeSubscriber()
    // The reader comes first, so that the getter runs subscribed, and its own writes put no other value in doubt.
    if (reader !== this) this.dep.depend(isDev ? { target: this, type: 'get', key: 'value' } : undefined)
    try {
      this.refresh()
    } finally {
      if (reader instanceof Tracker) reader.acceptVersionOf(this.dep)
    }
    return trackHostState(this._value as T)
  }

  set value(value: T) {
    if (this.setter) this.setter(value)
    else if (isDev) warn('Write operation failed: computed value is readonly')
  }

  refresh(): void {
    if (!this.isSubscribed) this.doubtIfAnythingChanged()
    this.refreshedAt = changeCount
    if (!this.dirty) return
    try {
      const value = this.track()
      if (Object.is(value, this._value)) return
      this._value = value
      this.dep.version++
    } catch (error) {
      this.markStale()
      this.dep.version++
      throw error
    }
  }

  update(isMaybe?: boolean): void {
    // A getter's own write counts at the next read. Telling the subscribers of it could go on for ever.
    if (activeSubscriber() === this) return this.markStale(true)
    this.markStale(isMaybe)
    startBatch()
    if (this.lastBatch !== batchNumber) {
      this.lastBatch = batchNumber
      this.dep.tellSubscribers(undefined, true)
    }
    endBatch()
  }

  subscribe(): void {
    this.doubtIfAnythingChanged()
    for (const dependency of this.links.keys()) dependency.addSub(this)
  }

  unsubscribe(): void {
    for (const dependency of this.links.keys()) dependency.removeSub(this)
  }

  protected versionedFor(hostDep: Dependency): Versioned {
    return changeCounterOf(hostDep)
  }

  private doubtIfAnythingChanged(): void {
    if (this.refreshedAt !== changeCount) this.markStale(true)
  }
}

type Getter<T> = (previous?: T) => T

export function computed<T>(
  source: Getter<T> | { get: Getter<T>; set?: (value: T) => void },
  debugOptions?: { onTrack?: DebugHook; onTrigger?: DebugHook },
): Ref<T> {
  const created = isFunction(source)
    ? new ComputedRef(source as Getter<T>)
    : new ComputedRef(source.get, source.set)
  return isDev ? Object.assign(created, debugOptions) : created
}

import { isDev } from '../../../internals/dev'
import { warn } from './warn'
import { isFunction } from '@vue/shared'
import type { Ref } from './flags'
import { trackHostState } from './hostState'
import { activeScope } from './scope'
import {
  activeSubscriber,
  batchNumber,
  endBatch,
  Source,
  startBatch,
  type DebugHook,
  type Subscriber,
} from './source'
import { Tracker, type DerivedDependency } from './tracker'

class ComputedSource extends Source implements DerivedDependency {
  version = 0

  constructor(private readonly computed: { refresh(): void; releaseIfUnused(): void }) {
    super()
  }

  refresh(): void {
    this.computed.refresh()
  }

  removeSub(subscriber: Subscriber): void {
    super.removeSub(subscriber)
    this.computed.releaseIfUnused()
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
  private hasOutlivedScope = false

  constructor(
    get: (previous?: T) => T,
    private readonly setter?: (value: T) => void,
  ) {
    super(() => get(this._value))
    this.__v_isReadonly = !setter
    activeScope()?.cleanups.push(() => {
      this.hasOutlivedScope = true
      this.releaseIfUnused()
    })
  }

  get value(): T {
    try {
      this.refresh()
    } finally {
      this.dep.depend(isDev ? { target: this, type: 'get', key: 'value' } : undefined)
      this.releaseIfUnused()
    }
    return trackHostState(this._value as T)
  }

  set value(value: T) {
    if (this.setter) this.setter(value)
    else if (isDev) warn('Write operation failed: computed value is readonly')
  }

  refresh(): void {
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
    if (activeSubscriber() === this) return
    this.markStale(isMaybe)
    startBatch()
    if (this.lastBatch !== batchNumber) {
      this.lastBatch = batchNumber
      this.dep.notify(undefined, true)
    }
    endBatch()
  }

  /** It still works after its scope has stopped. But while nobody depends on it, its sources must not hold it. */
  releaseIfUnused(): void {
    if (!this.hasOutlivedScope || this.dep.subscribers.size) return
    this.release()
    this.markStale()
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

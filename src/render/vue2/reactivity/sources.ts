import { isDev } from '../../../internals/dev'
import { isArray } from '@vue/shared'
import { activeSubscriber, endBatch, Source, startBatch, type Subscriber } from './source'

/** Stands for which keys an object or a collection has. */
export const KEYS = /* @__PURE__ */ Symbol('keys')

/** Stands for all the values of an array or a collection. */
export const VALUES = /* @__PURE__ */ Symbol('values')

export const isIndex = (key: unknown): key is string =>
  typeof key === 'string' && key !== '' && String(Number(key) >>> 0) === key

/** A source leaves its table with its last subscriber, or a map would keep every key that was ever looked up. */
class KeySource extends Source {
  constructor(
    private readonly table: Map<unknown, Source>,
    private readonly key: unknown,
  ) {
    super()
  }

  removeSub(subscriber: Subscriber): void {
    super.removeSub(subscriber)
    if (!this.subscribers.size && this.key !== KEYS) this.table.delete(this.key)
  }
}

/** The sources of one raw object, by key. All its proxies share them. */
export class Sources {
  /** The proxies that have been made for the object, by the name of their flavor. */
  readonly proxies: Record<string, object | undefined> = {
    reactive: undefined,
    shallowReactive: undefined,
    readonly: undefined,
    shallowReadonly: undefined,
  }

  private readonly table = new Map<unknown, Source>()

  constructor(private readonly target: object) {}

  of(key: unknown): Source {
    let source = this.table.get(key)
    if (!source) this.table.set(key, (source = new KeySource(this.table, key)))
    return source
  }

  track(key: unknown, type = 'get'): void {
    if (activeSubscriber()) this.of(key).depend(isDev ? { target: this.target, type, key } : undefined)
  }

  trigger(
    type: 'set' | 'add' | 'delete' | 'clear',
    key?: unknown,
    newValue?: unknown,
    oldValue?: unknown,
  ): void {
    const { table, target } = this
    if (!table.size) return
    const info = isDev ? { target, type, key, newValue, oldValue } : undefined
    startBatch()
    if (type === 'clear') {
      for (const source of table.values()) source.notify(info)
    } else {
      table.get(key)?.notify(info)
      table.get(VALUES)?.notify(info)
      if (type !== 'set') table.get(KEYS)?.notify(info)
      if (isArray(target)) {
        if (type === 'add' && isIndex(key)) table.get('length')?.notify(info)
        if (key === 'length') for (const source of this.cutOff(target.length)) source.notify(info)
      }
    }
    endBatch()
  }

  private cutOff(length: number): Source[] {
    const isGone = (key: unknown): boolean => key === KEYS || (isIndex(key) && Number(key) >= length)
    return [...this.table].flatMap(([key, source]) => (isGone(key) ? [source] : []))
  }
}

export const sourcesByTarget = /* @__PURE__ */ new WeakMap<object, Sources>()

export function sourcesOf(target: object): Sources {
  let sources = sourcesByTarget.get(target)
  if (!sources) sourcesByTarget.set(target, (sources = new Sources(target)))
  return sources
}

export const TrackOpTypes = { GET: 'get', HAS: 'has', ITERATE: 'iterate' }

export const TriggerOpTypes = { SET: 'set', ADD: 'add', DELETE: 'delete', CLEAR: 'clear' }

/** Vue's runtime calls this and `trigger` for a component's attrs and slots, which are no proxies. */
export function track(target: object, type: string, key: unknown): void {
  if (activeSubscriber()) sourcesOf(target).track(key, type)
}

export function trigger(target: object, type: 'set', key: unknown): void {
  sourcesByTarget.get(target)?.trigger(type, key)
}

import { isDev } from '../../../internals/dev'
import { isArray, isMap } from '@vue/shared'
import { activeSubscriber, endBatch, Source, startBatch, type Subscriber } from './source'

/** Stands for which keys an object has, or for all the content of a collection. */
export const ITERATE_KEY = /* @__PURE__ */ Symbol('iterate')

/** Stands for which keys a map has. */
export const MAP_KEY_ITERATE_KEY = /* @__PURE__ */ Symbol('map keys')

/** Stands for all the items of an array. */
export const ARRAY_ITERATE_KEY = /* @__PURE__ */ Symbol('array items')

type TriggerType = 'set' | 'add' | 'delete' | 'clear'

export const isIndex = (key: unknown): key is string =>
  typeof key === 'string' && key !== '' && String(Number(key) >>> 0) === key

/** A source leaves its table with its last reader, or a map would keep every key that was ever looked up. */
class KeySource extends Source {
  constructor(
    private readonly table: Map<unknown, Source>,
    private readonly key: unknown,
  ) {
    super()
  }

  removeSub(subscriber: Subscriber): void {
    super.removeSub(subscriber)
    this.leaveIfUnread()
  }

  unlink(): void {
    super.unlink()
    this.leaveIfUnread()
  }

  private leaveIfUnread(): void {
    // The observer that the host is given keeps the source of `ITERATE_KEY`.
    if (!this.subscribers.size && !this.linkCount && this.key !== ITERATE_KEY) this.table.delete(this.key)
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

  trigger(type: TriggerType, key?: unknown, newValue?: unknown, oldValue?: unknown): void {
    const { table, target } = this
    if (!table.size) return
    const info = isDev ? { target, type, key, newValue, oldValue } : undefined
    const notify = (affected: unknown): void => table.get(affected)?.notify(info)
    startBatch()
    try {
      if (type === 'clear') {
        for (const affected of table.keys()) notify(affected)
      } else if (isArray(target) && key === 'length') {
        for (const affected of table.keys()) if (dependsOnLength(affected, target.length)) notify(affected)
      } else {
        notify(key)
        if (type !== 'set' || isMap(target)) notify(ITERATE_KEY)
        if (type !== 'set') notify(MAP_KEY_ITERATE_KEY)
        if (isArray(target) && isIndex(key)) {
          notify(ARRAY_ITERATE_KEY)
          if (type === 'add') notify('length')
        }
      }
    } finally {
      endBatch()
    }
  }
}

/** Whether what an array gives for `key` may have changed, now that it has this `length`. */
function dependsOnLength(key: unknown, length: number): boolean {
  if (typeof key === 'symbol') return key === ARRAY_ITERATE_KEY || key === ITERATE_KEY
  return key === 'length' || Number(key) >= length
}

export const sourcesByTarget = /* @__PURE__ */ new WeakMap<object, Sources>()

export function sourcesOf(target: object): Sources {
  let sources = sourcesByTarget.get(target)
  if (!sources) sourcesByTarget.set(target, (sources = new Sources(target)))
  return sources
}

/** Vue's runtime calls this and `trigger` for a component's attrs and slots, which are no proxies. */
export function track(target: object, type: string, key: unknown): void {
  if (activeSubscriber()) sourcesOf(target).track(key, type)
}

export function trigger(target: object, ...change: Parameters<Sources['trigger']>): void {
  sourcesByTarget.get(target)?.trigger(...change)
}

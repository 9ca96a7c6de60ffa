// A collection keeps its content in internal slots, which no trap sees. So its proxy has methods of its own.
import { hasOwn, isMap, toRawType } from '@vue/shared'
import { isDev } from '../../../internals/dev'
import { toRaw } from './flags'
import { Handler, handlerOf } from './handler'
import { ITERATE_KEY, MAP_KEY_ITERATE_KEY } from './sources'
import { warn } from './warn'

/** A map or a set, weak or not. Only the methods that the target has are handed out. */
type Collection = Map<unknown, unknown> & Set<unknown>

export class CollectionHandler extends Handler<object> {
  protected read(target: object, key: string | symbol, receiver: object): unknown {
    if (!(key in target)) return undefined
    if (key === 'size') {
      this.track(ITERATE_KEY, 'iterate')
      return (target as Collection).size
    }
    if (key === Symbol.iterator) return isMap(target) ? METHODS.entries : METHODS.values
    return Reflect.get(hasOwn(METHODS, key) ? METHODS : target, key, receiver)
  }
}

type Bound = Handler<Collection>

const boundTo = (proxy: object): Bound => handlerOf(proxy as Collection)!

/** A key may be given as a proxy, and stored raw. */
function storedKey({ target }: Bound, key: unknown): unknown {
  const rawKey = toRaw(key)
  return key !== rawKey && toRaw(target).has(key) ? key : rawKey
}

/** Such a collection has two entries for what its users take for one key. */
function warnIfHeldTwice({ target }: Bound, key: unknown): void {
  if (key === toRaw(key) || !target.has(toRaw(key))) return
  warn(
    `Reactive ${toRawType(target)} contains both the raw and reactive forms of one object. Use only one of them.`,
  )
}

const copyOf = (target: Map<unknown, unknown> | Set<unknown>): object =>
  isMap(target) ? new Map(target) : new Set(target)

function trackKey(handler: Bound, key: unknown, type: string): void {
  handler.track(key, type)
  if (key !== toRaw(key)) handler.track(toRaw(key), type)
}

function iterate(proxy: object, method: 'keys' | 'values' | 'entries'): IterableIterator<unknown> {
  const handler = boundTo(proxy)
  handler.track(method === 'keys' && isMap(handler.target) ? MAP_KEY_ITERATE_KEY : ITERATE_KEY, 'iterate')
  const wrap = (value: unknown): unknown => handler.flavor.wrap(value)
  const items = handler.target[method]()
  return (function* () {
    for (const item of items) yield method === 'entries' ? (item as unknown[]).map(wrap) : wrap(item)
  })()
}

const METHODS = {
  get(key: unknown): unknown {
    const handler = boundTo(this)
    trackKey(handler, key, 'get')
    return handler.flavor.wrap(handler.target.get(storedKey(handler, key)))
  },

  has(key: unknown): boolean {
    const handler = boundTo(this)
    trackKey(handler, key, 'has')
    return handler.target.has(storedKey(handler, key))
  },

  set(givenKey: unknown, given: unknown): object {
    const handler = boundTo(this)
    if (handler.refuses('Set', givenKey)) return this
    const { target, sources } = handler
    const key = storedKey(handler, givenKey)
    if (isDev) warnIfHeldTwice(handler, key)
    const value = handler.toStored(given)
    const isNew = !target.has(key)
    const old = target.get(key)
    target.set(key, value)
    if (isNew || !Object.is(value, old)) sources.trigger(isNew ? 'add' : 'set', key, value, old)
    return this
  },

  add(given: unknown): object {
    const handler = boundTo(this)
    const value = handler.toStored(given)
    if (handler.refuses('Add', given) || handler.target.has(storedKey(handler, given))) return this
    handler.target.add(value)
    handler.sources.trigger('add', value, value)
    return this
  },

  delete(givenKey: unknown): boolean {
    const handler = boundTo(this)
    const key = storedKey(handler, givenKey)
    if (handler.refuses('Delete', givenKey)) return false
    if (isDev) warnIfHeldTwice(handler, key)
    // A set has no `get`.
    const old = isDev ? handler.target.get?.(key) : undefined
    if (!handler.target.delete(key)) return false
    handler.sources.trigger('delete', key, undefined, old)
    return true
  },

  clear(): void {
    const handler = boundTo(this)
    if (handler.refuses('Clear')) return
    const wasEmpty = !handler.target.size
    const old = isDev ? copyOf(handler.target) : undefined
    handler.target.clear()
    if (!wasEmpty) handler.sources.trigger('clear', undefined, undefined, old)
  },

  forEach(callback: (value: unknown, key: unknown, collection: object) => void, thisArg?: unknown): void {
    for (const [key, value] of iterate(this, 'entries') as Iterable<unknown[]>)
      callback.call(thisArg, value, key, this)
  },

  keys(): IterableIterator<unknown> {
    return iterate(this, 'keys')
  },

  values(): IterableIterator<unknown> {
    return iterate(this, 'values')
  },

  entries(): IterableIterator<unknown> {
    return iterate(this, 'entries')
  },
}

// A collection keeps its content in internal slots, which no trap sees. So its proxy has methods of its own.
import { hasOwn, isMap } from '@vue/shared'
import { toRaw } from './flags'
import { Handler } from './handler'
import { KEYS, VALUES } from './sources'

/** A map or a set, weak or not. Only the methods that the target has are handed out. */
type Collection = Map<unknown, unknown> & Set<unknown>

const HANDLER = /* @__PURE__ */ Symbol('handler')

export class CollectionHandler extends Handler<object> {
  protected read(target: object, key: string | symbol, receiver: object): unknown {
    if (key === HANDLER) return this
    if (!(key in target)) return undefined
    if (key === 'size') {
      this.track(VALUES, 'iterate')
      return (target as Collection).size
    }
    if (key === Symbol.iterator) return isMap(target) ? METHODS.entries : METHODS.values
    return Reflect.get(hasOwn(METHODS, key) ? METHODS : target, key, receiver)
  }
}

type Bound = Handler<Collection>

const handlerOf = (proxy: object): Bound => (proxy as { [HANDLER]: Bound })[HANDLER]

/** A key may be given as a proxy, and stored raw. */
const storedKey = ({ target }: Bound, key: unknown): unknown => (toRaw(target).has(key) ? key : toRaw(key))

function trackKey(handler: Bound, key: unknown, type: string): void {
  handler.track(key, type)
  if (key !== toRaw(key)) handler.track(toRaw(key), type)
}

function iterate(proxy: object, method: 'keys' | 'values' | 'entries'): IterableIterator<unknown> {
  const handler = handlerOf(proxy)
  handler.track(method === 'keys' ? KEYS : VALUES, 'iterate')
  const wrap = (value: unknown): unknown => handler.flavor.wrap(value)
  const items = handler.target[method]()
  return (function* () {
    for (const item of items) yield method === 'entries' ? (item as unknown[]).map(wrap) : wrap(item)
  })()
}

const METHODS = {
  get(key: unknown): unknown {
    const handler = handlerOf(this)
    trackKey(handler, key, 'get')
    return handler.flavor.wrap(handler.target.get(storedKey(handler, key)))
  },

  has(key: unknown): boolean {
    const handler = handlerOf(this)
    trackKey(handler, key, 'has')
    return handler.target.has(storedKey(handler, key))
  },

  set(givenKey: unknown, given: unknown): object {
    const handler = handlerOf(this)
    if (handler.refuses('Set', givenKey)) return this
    const { target, sources } = handler
    const key = storedKey(handler, givenKey)
    const value = handler.toStored(given)
    const isNew = !target.has(key)
    const old = target.get(key)
    target.set(key, value)
    if (isNew || !Object.is(value, old)) sources.trigger(isNew ? 'add' : 'set', key, value, old)
    return this
  },

  add(given: unknown): object {
    const handler = handlerOf(this)
    const value = handler.toStored(given)
    if (handler.refuses('Add', given) || handler.target.has(value) || handler.target.has(given)) return this
    handler.target.add(value)
    handler.sources.trigger('add', value, value)
    return this
  },

  delete(givenKey: unknown): boolean {
    const handler = handlerOf(this)
    const key = storedKey(handler, givenKey)
    if (handler.refuses('Delete', givenKey) || !handler.target.delete(key)) return false
    handler.sources.trigger('delete', key)
    return true
  },

  clear(): void {
    const handler = handlerOf(this)
    if (handler.refuses('Clear') || !handler.target.size) return
    handler.target.clear()
    handler.sources.trigger('clear')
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

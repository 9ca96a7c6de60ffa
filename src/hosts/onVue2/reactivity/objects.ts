import { hasOwn, isArray } from '@vue/shared'
import { isDev } from '../../../internals/dev'
import type { Data } from '../../../internals/utils'
import { arrayMethod } from './arrays'
import { isReadonly, isRef } from './flags'
import { Handler, warnOfReadonly } from './handler'
import { createObserverFor } from './hostState'
import { isIndex, ITERATE_KEY } from './sources'

const isWellKnown = (key: string | symbol): boolean =>
  typeof key === 'symbol' && !!key.description?.startsWith('Symbol.')

/** The traps for a plain object or an array. */
export class ObjectHandler extends Handler<object> implements ProxyHandler<object> {
  private observer: object | undefined = undefined

  protected read(target: object, key: string | symbol, receiver: object): unknown {
    if (key === '__ob__') return this.observerForHost()
    if (key === 'hasOwnProperty') return trackedHasOwn

    // A ref's accessors keep private state, which must not be read through the proxy.
    const value: unknown = Reflect.get(target, key, isRef(target) ? target : receiver)
    if (typeof value === 'function' && isArray(target) && !isIndex(key))
      return arrayMethod(key, value) ?? value
    if (isWellKnown(key)) return value
    this.track(key)

    if (!this.unwraps(value, key))
      return isRef(value) && !this.flavor.isReadonly ? value : this.flavor.wrap(value)
    return this.flavor.isReadonly ? this.flavor.wrap(value.value) : value.value
  }

  set(target: object, key: string | symbol, given: unknown, receiver: object): boolean {
    if (this.refuses('Set', key)) return true
    const old = (target as Data)[key as string]
    const value = this.toStored(given)
    if (this.unwraps(old, key) && !isRef(value)) {
      if (!isReadonly(old)) old.value = value
      else if (isDev) warnOfReadonly('Set', key, old)
      return true
    }

    const own = Reflect.getOwnPropertyDescriptor(target, key)
    const isNew = isArray(target) && isIndex(key) ? Number(key) >= target.length : !own
    const isDirect = receiver === this.proxy
    // Only a setter needs the proxy as its `this`, and a write through the proxy is several times as slow.
    const isDone = Reflect.set(
      target,
      key,
      value,
      (isDirect && own?.writable) || isRef(target) ? target : receiver,
    )
    // Otherwise the write went to an object that inherits from the proxy.
    if (isDone && (isDirect || Object.getPrototypeOf(receiver) !== this.proxy)) {
      if (isNew) this.sources.trigger('add', key, value)
      else if (!Object.is(value, this.toStored(old))) this.sources.trigger('set', key, value, old)
    }
    return isDone
  }

  deleteProperty(target: object, key: string | symbol): boolean {
    if (this.refuses('Delete', key)) return true
    const wasThere = hasOwn(target, key)
    const old: unknown = isDev ? Reflect.get(target, key) : undefined
    const isDone = Reflect.deleteProperty(target, key)
    if (isDone && wasThere) this.sources.trigger('delete', key, undefined, old)
    return isDone
  }

  has(target: object, key: string | symbol): boolean {
    if (!isWellKnown(key)) this.track(key, 'has')
    return Reflect.has(target, key)
  }

  ownKeys(target: object): (string | symbol)[] {
    this.track(isArray(target) ? 'length' : ITERATE_KEY, 'iterate')
    return Reflect.ownKeys(target)
  }

  /** The host asks whether `__ob__` is the object's own. */
  getOwnPropertyDescriptor(target: object, key: string | symbol): PropertyDescriptor | undefined {
    if (key !== '__ob__' || !Object.isExtensible(target)) return Reflect.getOwnPropertyDescriptor(target, key)
    return { value: this.observerForHost(), configurable: true, writable: true }
  }

  /** A ref in a deep proxy stands for its value, except as an item of an array. */
  private unwraps(value: unknown, key: string | symbol): value is { value: unknown } {
    if (this.flavor.isShallow || typeof value !== 'object') return false
    return isRef(value) && !(isArray(this.target) && isIndex(key))
  }

  private observerForHost(): object {
    const inner = (this.target as Data).__ob__ as object | undefined
    return inner ?? (this.observer ??= createObserverFor(this.proxy, this.sources.of(ITERATE_KEY)))
  }
}

/** `in` is what tracks the key. */
function trackedHasOwn(this: object, key: string): boolean {
  return key in this && hasOwn(this, key)
}

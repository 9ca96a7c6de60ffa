// The host makes an object reactive in place, and leaves an observer on it as `__ob__`.
import { borrowed } from '../hostVue'
import { isArray, isObject } from '@vue/shared'
import type { Data } from '../../../internals/utils'
import { activeSubscriber, type Dependency, type Source } from './source'

interface Observer {
  /** Told of new and deleted keys, and of an array's mutations. */
  dep: Dependency
}

/** Whether the host has made `value` reactive. Such a value gets no proxy, so that it keeps its identity. */
export const isHostState = (value: object): boolean => !(value as Data).__v_raw && !!(value as Data).__ob__

/** The host's state is tracked as a whole by whoever hands it out. Its own getters do the same. */
export function trackHostState<T>(value: T): T {
  if (isObject(value) && isHostState(value) && activeSubscriber()) {
    ;(value.__ob__ as Observer).dep.depend()
    if (isArray(value)) value.forEach(trackHostState)
  }
  return value
}

/** What a proxy gives as its `__ob__`. The host then takes it for reactive, and does not convert it. */
export function createObserverFor(proxy: object, keys: Source): Observer {
  // `Vue.set` defines a new key on the observer's `value`. Here that becomes an assignment.
  const value = new Proxy(
    {},
    { defineProperty: (_, key, descriptor) => Reflect.set(proxy, key, descriptor.get!()) },
  )
  return Object.assign(Object.create(borrowed().observerPrototype), {
    dep: keys,
    value,
    shallow: true,
    vmCount: 0,
  })
}

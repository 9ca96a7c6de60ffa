import { isDev } from '../../../internals/dev'
import { isArray, isFunction, isRecord, type Data } from '../shared/values'
import { isReactive, isReadonly, isRef, isShallow, toRaw } from './flags'
import { trackHostState } from './hostState'
import { toReactive } from './reactive'
import { Source } from './source'

export interface Ref<T = unknown> {
  value: T
}

export type MaybeRef<T = unknown> = T | Ref<T>

export type MaybeRefOrGetter<T = unknown> = MaybeRef<T> | (() => T)

/** The private fields have Vue 3's names, which packages read. */
class ValueRef<T> {
  readonly __v_isRef = true
  readonly dep = new Source()
  private _rawValue: T
  private _value: T

  constructor(
    value: T,
    readonly __v_isShallow: boolean,
  ) {
    this._rawValue = __v_isShallow ? value : toRaw(value)
    this._value = __v_isShallow ? value : toReactive(value)
  }

  get value(): T {
    this.dep.depend(isDev ? { target: this, type: 'get', key: 'value' } : undefined)
    return trackHostState(this._value)
  }

  set value(given: T) {
    const isKeptAsItIs = this.__v_isShallow || isShallow(given) || isReadonly(given)
    const newValue = isKeptAsItIs ? given : toRaw(given)
    const oldValue = this._rawValue
    if (Object.is(newValue, oldValue)) return
    this._rawValue = newValue
    this._value = isKeptAsItIs ? newValue : toReactive(newValue)
    this.dep.notify(isDev ? { target: this, type: 'set', key: 'value', newValue, oldValue } : undefined)
  }
}

export const ref = <T>(value?: T): Ref<T> => (isRef<T>(value) ? value : new ValueRef(value as T, false))

export const shallowRef = <T>(value?: T): Ref<T> => (isRef<T>(value) ? value : new ValueRef(value as T, true))

export function triggerRef(target: Ref): void {
  ;(target as { dep?: Source }).dep?.notify({ target, type: 'set', key: 'value' })
}

export const unref = <T>(value: MaybeRef<T>): T => (isRef<T>(value) ? value.value : (value as T))

/** The value of a ref or of a getter. Any other value is returned as it is. */
export const toValue = <T>(source: MaybeRefOrGetter<T>): T =>
  isFunction(source) ? (source as () => T)() : unref(source as MaybeRef<T>)

interface Accessors<T> {
  get(): T
  set?(value: T): void
}

class AccessorRef<T> {
  readonly __v_isRef = true
  readonly __v_isReadonly: boolean

  constructor(
    private readonly accessors: Accessors<T>,
    readonly dep?: Source,
  ) {
    this.__v_isReadonly = !accessors.set
  }

  get value(): T {
    return this.accessors.get()
  }

  set value(value: T) {
    if (!this.accessors.set) throw new TypeError('A ref that was made from a getter cannot be set.')
    this.accessors.set(value)
  }
}

export function customRef<T>(factory: (track: () => void, trigger: () => void) => Accessors<T>): Ref<T> {
  const source = new Source()
  const accessors = factory(
    () => source.depend(),
    () => source.notify(),
  )
  return new AccessorRef(accessors, source)
}

function propertyRef(source: Data, key: string, fallback?: unknown): Ref {
  const held = toRaw(source)[key]
  if (isRef(held) && (isShallow(source) || !isReactive(source))) return held
  return new AccessorRef({
    get() {
      const value = source[key]
      return value === undefined ? fallback : value
    },
    set: (value) => void (source[key] = value),
  })
}

export function toRef(source: unknown, ...property: [key?: string, fallback?: unknown]): Ref {
  if (isRef(source)) return source
  if (isFunction(source)) return new AccessorRef({ get: () => source() })
  return isRecord(source) && property.length ? propertyRef(source, property[0]!, property[1]) : ref(source)
}

export function toRefs(source: Data): Data {
  const refs = (isArray(source) ? new Array(source.length) : {}) as Data
  for (const key in source) refs[key] = propertyRef(source, key)
  return refs
}

const unwrapping: ProxyHandler<Data> = {
  get: (target, key: string, receiver) =>
    key === '__v_raw' ? target : unref(Reflect.get(target, key, receiver)),
  set(target, key: string, value, receiver) {
    const held = target[key]
    if (!isRef(held) || isRef(value)) return Reflect.set(target, key, value, receiver)
    held.value = value
    return true
  },
}

/** A view of `target` in which its refs stand for their values. */
export const proxyRefs = (target: Data): Data => (isReactive(target) ? target : new Proxy(target, unwrapping))

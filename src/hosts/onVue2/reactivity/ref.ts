import { isDev } from '../../../internals/dev'
import { isArray, isFunction, isObject } from '@vue/shared'
import { noop, type Data } from '../../../internals/utils'
import { isProxy, isReactive, isReadonly, isRef, isShallow, toRaw, type Ref } from './flags'
import { trackHostState } from './hostState'
import { toReactive } from './reactive'
import { runTracked, Source, type Dependency } from './source'
import { isIndex } from './sources'
import { warn } from './warn'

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

/** The first dependency that `read` meets, on either side. */
function firstDependencyOf(read: () => unknown): Dependency | undefined {
  let first: Dependency | undefined
  runTracked({ getter: read, addDep: (dependency) => void (first ??= dependency), cleanupDeps: noop })
  return first
}

export function triggerRef(target: Ref & { dep?: Dependency }): void {
  // The host's `toRef` and `customRef` keep their dependency to themselves.
  const dependency = 'dep' in target ? target.dep : firstDependencyOf(() => target.value)
  dependency?.notify({ target, type: 'set', key: 'value' })
}

export const unref = <T>(value: MaybeRef<T>): T => (isRef<T>(value) ? value.value : (value as T))

/** The value of a ref or of a getter. Any other value is returned as it is. */
export const toValue = <T>(source: MaybeRefOrGetter<T>): T =>
  isFunction(source) ? (source as () => T)() : unref(source as MaybeRef<T>)

interface Accessors<T> {
  get(): T
  set(value: T): void
}

class CustomRef<T> {
  readonly __v_isRef = true
  readonly dep = new Source()
  /** The value that was last read. Devtools show it, so as not to run the getter. */
  _value: T | undefined = undefined
  private readonly accessors: Accessors<T>

  constructor(factory: (track: () => void, trigger: () => void) => Accessors<T>) {
    this.accessors = factory(
      () => this.dep.depend(),
      () => this.dep.notify(),
    )
  }

  get value(): T {
    return trackHostState((this._value = this.accessors.get()))
  }

  set value(value: T) {
    this.accessors.set(value)
  }
}

export const customRef = <T>(factory: (track: () => void, trigger: () => void) => Accessors<T>): Ref<T> =>
  new CustomRef(factory)

class GetterRef<T> {
  readonly __v_isRef = true
  readonly __v_isReadonly = true
  readonly dep = undefined
  /** As in `CustomRef`. */
  _value: T | undefined = undefined

  constructor(private readonly _getter: () => T) {}

  get value(): T {
    return (this._value = this._getter())
  }
}

/** Whether reading a key of `source` gives a ref that is stored there, and not its value. */
function keepsRefs(source: Data | undefined): boolean {
  return !source || ((!isProxy(source) || isShallow(source)) && keepsRefs(source.__v_raw as Data))
}

class PropertyRef {
  readonly __v_isRef = true
  /** As in `CustomRef`. */
  _value: unknown = undefined
  private readonly unwraps: boolean

  constructor(
    private readonly _object: Data,
    private readonly _key: string,
    private readonly _defaultValue?: unknown,
  ) {
    this.unwraps = (isArray(_object) && isIndex(String(_key))) || keepsRefs(_object)
  }

  get value(): unknown {
    const held = this._object[this._key]
    const value = this.unwraps ? unref(held) : held
    return (this._value = value === undefined ? this._defaultValue : value)
  }

  set value(value: unknown) {
    const held = this.unwraps && isRef(toRaw(this._object)[this._key]) && this._object[this._key]
    if (isRef(held)) held.value = value
    else this._object[this._key] = value
  }

  get dep(): Dependency | undefined {
    return firstDependencyOf(() => this._object[this._key])
  }
}

export function toRef(source: unknown, ...property: [key?: string, fallback?: unknown]): Ref {
  if (isRef(source)) return source
  if (isFunction(source)) return new GetterRef(source as () => unknown)
  return isObject(source) && property.length
    ? new PropertyRef(source, property[0]!, property[1])
    : ref(source)
}

export function toRefs(source: Data): Data {
  if (isDev && !isProxy(source)) warn('toRefs() expects a reactive object but received a plain one.')
  const refs = (isArray(source) ? new Array(source.length) : {}) as Data
  for (const key in source) refs[key] = new PropertyRef(source, key)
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

import { isFunction } from '../../../internals/utils'

export { isFunction, isPromise, noop, remove, toArray, type Callback } from '../../../internals/utils'

/** Props, attrs, state: any object that is read by name. */
export type Data = Record<string, unknown>

/** A user's function, as it is called. Signatures that take one say `Callback`. */
export type Handler = (...args: unknown[]) => unknown

export const isArray = ((value) => Array.isArray(value)) as typeof Array.isArray

export const isString = (value: unknown): value is string => typeof value === 'string'

/** Unlike the main entry's `isObject`, this is false for a function. */
export const isRecord = (value: unknown): value is Data => value !== null && typeof value === 'object'

export const hasOwn = (target: object, key: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(target, key)

/** `'Object'`, `'Map'`, `'Date'` and so on, also for a value from another frame. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

export const isPlainObject = (value: unknown): value is Data => tagOf(value) === 'Object'

export const isSet = (value: unknown): value is Set<unknown> => tagOf(value) === 'Set'

export const isMap = (value: unknown): value is Map<unknown, unknown> => tagOf(value) === 'Map'

export const isHandler = isFunction as (value: unknown) => value is Handler

export const NO_DATA: Data = /* @__PURE__ */ Object.freeze({})

/** The number that `value` begins with, or else `value` itself. */
export function toNumberIfAny(value: unknown): unknown {
  const number = parseFloat(value as string)
  return isNaN(number) ? value : number
}

/** Equality as `v-model` sees it: by content, and with `1` equal to `'1'`. */
export function looksEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a === 'symbol' || typeof b === 'symbol') return false
  if (!isRecord(a) || !isRecord(b)) return !isRecord(a) && !isRecord(b) && String(a) === String(b)
  if (tagOf(a) !== tagOf(b)) return false
  if (a instanceof Date) return Number(a) === Number(b)
  if (isSet(a) || isMap(a)) return looksEqual([...a], [...(b as unknown as Iterable<unknown>)])

  const keys = Object.keys(a)
  const isAlike = (key: string): boolean => hasOwn(b, key) && looksEqual(a[key], b[key])
  return keys.length === Object.keys(b).length && keys.every(isAlike) && String(a) === String(b)
}

export function defineHidden(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, configurable: true, writable: true })
}

export function defineAccessor(
  target: object,
  key: PropertyKey,
  get: () => unknown,
  set?: (value: never) => void,
): void {
  Object.defineProperty(target, key, { get, set, configurable: true, enumerable: true } as PropertyDescriptor)
}

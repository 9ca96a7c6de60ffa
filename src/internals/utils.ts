/** Any function; the loosest type that is still safe to hold. */
export type Callback = (...args: never[]) => unknown

/** A user's function, as it is called. Signatures that take one say `Callback`. */
export type Handler = (...args: unknown[]) => unknown

/** Props, attrs, state: any object that is read by name. */
export type Data = Record<string, unknown>

/** Ends what the call that returned it began. Safe to call more than once. */
export type Stop = () => void

export const noop = (): void => {}

export const isFunction = (value: unknown): value is Callback => typeof value === 'function'

/** True for a function too. */
export const isObject = (value: unknown): value is object => Object(value) === value

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  isFunction((value as PromiseLike<unknown> | undefined)?.then)

/** Vue takes one function or a list of them wherever it takes a hook. A list is not copied. */
export function toArray<T>(value: T | T[] | null | undefined): T[] {
  if (Array.isArray(value)) return value
  return value ? [value] : []
}

export const unique = <T>(list: T[]): T[] => [...new Set(list)]

/** Takes the first `item` out of `list`, and returns whether there was one. */
export function remove<T>(list: T[] | null | undefined, item: T): boolean {
  const index = list ? list.indexOf(item) : -1
  if (index !== -1) list!.splice(index, 1)
  return index !== -1
}

/** Makes `compute` run once for each key. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>()
  return (key) => {
    let value = cache.get(key)
    if (value === undefined) {
      value = compute(key)
      cache.set(key, value)
    }
    return value
  }
}

/** Runs `fn`, and hands what it throws or rejects with to `onError`. */
export function attempt(fn: () => unknown, onError: (error: unknown) => void): void {
  try {
    const result = fn()
    if (isPromise(result)) result.then(noop, onError)
  } catch (error) {
    onError(error)
  }
}

/** Whether two sets of props differ in any name or value. */
export function differ(a: Data = {}, b: Data = {}): boolean {
  for (const key in b) if (!Object.is(a[key], b[key])) return true
  for (const key in a) if (!(key in b)) return true
  return false
}

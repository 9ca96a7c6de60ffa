/** Any function; the loosest type that is still safe to hold. */
export type Callback = (...args: never[]) => unknown

/** Ends what the call that returned it began. Safe to call more than once. */
export type Stop = () => void

export const noop = (): void => {}

export const isFunction = (value: unknown): value is Callback => typeof value === 'function'

/** True for a function too. */
export const isObject = (value: unknown): value is object => Object(value) === value

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  isFunction((value as PromiseLike<unknown> | undefined)?.then)

/** Vue takes one function or a list of them wherever it takes a hook. A list is not copied. */
export const toArray = <T>(value: T | T[] | null | undefined): T[] =>
  Array.isArray(value) ? value : value ? [value] : []

/** Returns `item` if the list had it. `>>> 0` turns a -1 into an index past the end. */
export const remove = <T>(list: T[] | null | undefined, item: T): T | undefined =>
  list?.splice(list.indexOf(item) >>> 0, 1)[0]

/** Makes `compute` run once for each key. */
export const memoize = <Key extends object, Value>(compute: (key: Key) => Value): ((key: Key) => Value) => {
  const cache = new WeakMap<Key, Value>()
  return (key) => cache.get(key) || cache.set(key, compute(key)).get(key)!
}

/** Call only behind a development check, so that the text leaves production builds. */
export const warn = (message: string): void => console.warn(`[vue-lockstep] ${message}`)

/** Runs `fn`, and hands what it throws or rejects with to `onError`. */
export const attempt = (fn: () => unknown, onError: (error: unknown) => void): void => {
  try {
    const result = fn()
    if (isPromise(result)) result.then(noop, onError)
  } catch (error) {
    onError(error)
  }
}

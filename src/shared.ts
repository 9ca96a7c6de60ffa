/** Any function; the loosest type that is still safe to hold. */
export type Callback = (...args: never[]) => unknown

/** Ends what the call that returned it began. Safe to call more than once. */
export type Stop = () => void

export const noop = (): void => {}

export const isFunction = (value: unknown): value is Callback => typeof value === 'function'

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  isFunction((value as PromiseLike<unknown> | undefined)?.then)

/** Vue takes one function or a list of them wherever it takes a hook. */
export const toArray = <T>(value: T | T[] | null | undefined): T[] => ([] as T[]).concat(value || [])

/** Call only behind a development check, so that the text leaves production builds. */
export function warn(message: string): void {
  console.warn(`[vue-lockstep] ${message}`)
}

export function rejectArgument(argument: string, accepted: string): never {
  throw new TypeError(`[vue-lockstep] ${argument} must be ${accepted}`)
}

export function assertFunction(value: unknown, argument: string): void {
  if (!isFunction(value)) rejectArgument(argument, 'a function')
}

export function assertOptions(value: unknown): void {
  if (!value || typeof value !== 'object') rejectArgument('options', 'an object')
}

/** Runs `fn`, and hands what it throws or rejects with to `onError`. */
export function attempt(fn: () => unknown, onError: (error: unknown) => void): void {
  try {
    const result = fn()
    if (isPromise(result)) result.then(undefined, onError)
  } catch (error) {
    onError(error)
  }
}

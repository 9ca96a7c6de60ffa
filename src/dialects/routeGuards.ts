// Guards that are written for Vue Router 4, on Vue Router 3.
export type Route = Record<string, unknown> & { matched: object[] }

type Next = (result?: unknown) => void

export type Guard = (this: unknown, to: Route, from: Route, next: Next) => unknown

export interface Router {
  beforeEach(guard: Guard): () => void
}

/** Vue Router 3 stops for an `Error`. It takes a string or an object for a place to go, and anything else for a yes. */
const asError = (reason: unknown): Error =>
  reason instanceof Error
    ? reason
    : Object.assign(new Error(`A navigation guard rejected with ${String(reason)}`), { cause: reason })

/** Vue Router 4 takes a location such as `{ query }` as relative to the current route. Vue Router 3 takes it for a yes. */
function withPlace(result: unknown, { path, name }: Route): unknown {
  if (!result || typeof result !== 'object' || result instanceof Error) return result
  if ('path' in result || 'name' in result) return result
  return 'params' in result ? { name, ...result } : { path, ...result }
}

/**
 * Vue Router 4 takes the result of a guard that has no `next` parameter, and stops if any guard rejects. Vue Router 3
 * always waits for `next`.
 */
export function callGuard(guard: Guard, vm: unknown, to: Route, from: Route, next: Next): void {
  let hasAnswered = false
  function answer(result: unknown): void {
    if (hasAnswered) return
    hasAnswered = true
    next(result === true ? undefined : withPlace(result, from))
  }
  Promise.resolve(guard.call(vm, to, from, answer)).then(
    (result) => guard.length < 3 && answer(result),
    (reason) => (hasAnswered ? console.error(reason) : answer(asError(reason))),
  )
}

/** A wrapper with a rest parameter, as written or as Babel lowers it, may call `next` at any later time. */
export const takesNext = (guard: Guard): boolean =>
  guard.length > 2 || /^[^)]*\.\.\.|arguments\.length/.test(String(guard))

/** A guard that takes `next` is left to the router, so that it stays synchronous. */
export const adaptGuard = (guard: Guard): Guard =>
  takesNext(guard) ? guard : (to, from, next) => callGuard(guard, undefined, to, from, next)

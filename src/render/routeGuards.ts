// Guards that are written for Vue Router 4, on Vue Router 3.
export type Route = Record<string, unknown> & { matched: object[] }

type Next = (result?: unknown) => void

export type Guard = (this: unknown, to: Route, from: Route, next: Next) => unknown

export interface Router {
  beforeEach(guard: Guard): () => void
}

/** Vue Router 4 takes the result of a guard that has no `next` parameter. Vue Router 3 always waits for `next`. */
export function callGuard(guard: Guard, vm: unknown, to: Route, from: Route, next: Next): void {
  const result = guard.call(vm, to, from, next)
  if (guard.length < 3)
    Promise.resolve(result).then((value) => next(value === true ? undefined : value), next)
}

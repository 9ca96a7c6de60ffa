// An instance of Vue Router 3, as code for Vue Router 4 expects it. The real router does the routing.
import { callGuard, type Guard, type Route, type Router } from '../../../dialects'
import { memoize, type Data } from '../../../internals/utils'

export interface Router3 extends Router {
  currentRoute: Route
  /** The root instance, whose `$route` is reactive. */
  app?: { $route: Route } | null
  /** The guards of `beforeEach`. */
  beforeHooks: Guard[]
  beforeResolve(guard: Guard): () => void
  push(to: unknown, ...callbacks: unknown[]): Promise<unknown> | undefined
  replace(to: unknown, ...callbacks: unknown[]): Promise<unknown> | undefined
  resolve(...args: unknown[]): { route: Route }
}

/** Vue Router 3's `NavigationFailureType.redirected` */
const REDIRECTED = 2

/** Vue Router 4 resolves with a failure, and rejects only for an error. A redirect is no failure to it. */
function toResult(reason: unknown): unknown {
  const { _isRouter, type } = Object(reason)
  if (!_isRouter) throw reason
  return type === REDIRECTED ? undefined : reason
}

/** A guard that takes `next` is left to the router, so that it stays synchronous. */
const adaptGuard = (guard: Guard): Guard =>
  guard.length < 3 ? (to, from, next) => callGuard(guard, undefined, to, from, next) : guard

export const routerViewOf = /* @__PURE__ */ memoize((router: Router3): Router3 => {
  const navigate =
    (method: 'push' | 'replace') =>
    (to: unknown, ...callbacks: unknown[]): unknown =>
      router[method](to, ...callbacks)?.then(() => undefined, toResult)
  const currentRoute = (): Route => router.app?.$route ?? router.currentRoute
  const members: Data = {
    push: navigate('push'),
    replace: navigate('replace'),
    beforeEach: (guard: Guard) => router.beforeEach(adaptGuard(guard)),
    beforeResolve: (guard: Guard) => router.beforeResolve(adaptGuard(guard)),
    resolve(...args: unknown[]) {
      const resolved = router.resolve(...args)
      return { ...resolved.route, ...resolved }
    },
    // It is a ref, and has the route's own members too.
    get currentRoute() {
      return Object.defineProperties(
        { ...currentRoute() },
        { __v_isRef: { value: true }, value: { get: currentRoute } },
      )
    },
  }
  return new Proxy(router, {
    get: (_, key: string) => (Object.keys(members).includes(key) ? members[key] : Reflect.get(router, key)),
  })
})

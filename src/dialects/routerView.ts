// An instance of Vue Router 3, as code for Vue Router 4 expects it. The real router does the routing.
import { override } from '../internals/override'
import type { Data, Handler } from '../internals/utils'
import { adaptGuard, type Guard, type Route, type Router } from './routeGuards'
import { adaptRoutes, type RouteRecord } from './routeRecords'

/** On a router: its view. Each entry that makes one has its own copy of this file. */
const VIEW = /* @__PURE__ */ Symbol.for('vue-lockstep router view')

export interface Router3 extends Router {
  currentRoute: Route
  /** The root instance, whose `$route` is reactive. */
  app?: { $route: Route } | null
  /** The guards of `beforeEach`. */
  beforeHooks: Guard[]
  beforeResolve(guard: Guard): () => void
  push(to: unknown, ...callbacks: unknown[]): Promise<unknown> | undefined
  replace(to: unknown, ...callbacks: unknown[]): Promise<unknown> | undefined
  resolve(...args: unknown[]): { route: Route; href: string }
  addRoute(...args: unknown[]): void
  getRoutes(): RouteRecord[]
  onReady(done: () => void, fail: (error: unknown) => void): void
  options: Data
  history: { transitionTo: Handler }
  [VIEW]?: Router3
}

export const isRouter3 = (value: unknown): value is Router3 => 'beforeHooks' in Object(value)

/** Vue Router 3's `NavigationFailureType.redirected` */
const REDIRECTED = 2

/** Vue Router 3 ends a navigation that a guard redirects, and at once starts another. This gives that one's outcome. */
function followRedirect({ history }: Router3, done: () => void, abort: (reason: unknown) => void): void {
  const restore = override(history, 'transitionTo', {
    value(to: unknown, onComplete?: Handler, onAbort?: Handler) {
      restore()
      history.transitionTo(
        to,
        (route: unknown) => (onComplete?.(route), done()),
        (reason: unknown) => (onAbort?.(reason), abort(reason)),
      )
    },
  })
}

/** Vue Router 4 resolves with a failure, and rejects only for an error. A redirect is no failure to it. */
const navigateAsRouter4 = (router: Router3, method: 'push' | 'replace', to: unknown): Promise<unknown> =>
  new Promise((resolve, reject) => {
    const done = (): void => resolve(undefined)
    function abort(reason: unknown): void {
      const { _isRouter, type } = Object(reason)
      if (!_isRouter) reject(reason)
      else if (type === REDIRECTED) followRedirect(router, done, abort)
      else resolve(reason)
    }
    router[method](to, done, abort)
  })

function refuseRemoval(): never {
  throw new Error('[vue-lockstep] Vue Router 3 cannot remove a route.')
}

function createView(router: Router3): Router3 {
  const navigate =
    (method: 'push' | 'replace') =>
    (to: unknown, ...callbacks: unknown[]): unknown =>
      callbacks.length ? router[method](to, ...callbacks) : navigateAsRouter4(router, method, to)
  const currentRoute = (): Route => router.app?.$route ?? router.currentRoute
  const members: Data = {
    push: navigate('push'),
    replace: navigate('replace'),
    beforeEach: (guard: Guard) => router.beforeEach(adaptGuard(guard)),
    beforeResolve: (guard: Guard) => router.beforeResolve(adaptGuard(guard)),
    addRoute(...args: unknown[]) {
      adaptRoutes(args)
      router.addRoute(...args)
      return refuseRemoval
    },
    removeRoute: refuseRemoval,
    hasRoute: (name: unknown) => router.getRoutes().some((record) => record.name === name),
    isReady: () => new Promise<void>((resolve, reject) => router.onReady(() => resolve(), reject)),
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
}

/** `router` may be a view already. */
export function routerViewOf(router: Router3): Router3 {
  if (!router[VIEW]) Object.defineProperty(router, VIEW, { value: createView(router) })
  return router[VIEW]!
}

/** Adapts the guards that a router has by now, which a file of Vue 3's has given it. */
export function adaptRouter(router: Router3): void {
  adaptRoutes(router.getRoutes?.())
  router.beforeHooks.forEach((guard, index, guards) => (guards[index] = adaptGuard(guard)))
}

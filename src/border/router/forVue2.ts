// The app's Vue Router 4, as a kit for Vue Router 3 expects it. The real router does the routing.
import { memoize, type Data } from '../../internals/utils'

export interface Route extends Data {
  path: string
  href: string
  hash: string
  query: Data
}

export interface Router {
  currentRoute: { value: Route }
  resolve(to: unknown, from?: object): Route
  push(to: unknown): unknown
  replace(to: unknown): unknown
  options: Data
}

export interface RouterForVue2 extends Omit<Router, 'resolve'> {
  resolve(to: unknown, from?: Route, append?: boolean): Route & { route: Route }
}

export const withSlash = (path: string): string => path.replace(/\/?$/, '/')

export const routerForVue2 = /* @__PURE__ */ memoize((router: Router): RouterForVue2 => {
  function resolve(to: unknown, from = router.currentRoute.value, append = false): Route & { route: Route } {
    const route = router.resolve(to, append ? { ...from, path: withSlash(from.path) } : from)
    return { ...route, route, location: route }
  }
  // It is the route, and still has the `value` of a ref.
  const currentRoute = (): Data => ({ ...router.currentRoute.value, value: router.currentRoute.value })
  return Object.create(router, { resolve: { value: resolve }, currentRoute: { get: currentRoute } })
})

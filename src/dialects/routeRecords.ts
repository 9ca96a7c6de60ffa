// Routes that are written for Vue Router 4, on Vue Router 3.
import { isObject } from '../internals/utils'
import { adaptGuard, type Guard } from './routeGuards'

interface Page {
  /** What Vue 3's `defineAsyncComponent` was given. */
  __asyncLoader?(): Promise<Page>
}

export interface RouteRecord {
  path: string
  name?: unknown
  /** Vue Router 3 has these two on the records that it has made. */
  regex?: RegExp
  parent?: RouteRecord
  beforeEnter?: Guard | Guard[]
  children?: unknown
  component?: Page
  components?: Record<string, Page>
}

/** Vue Router 3 takes one guard for a route. */
const inTurn = ([first, ...rest]: Guard[]): Guard =>
  function (to, from, next) {
    if (!first) return next()
    const goOn = (result: unknown): unknown =>
      result === undefined || result === true ? inTurn(rest)(to, from, next) : next(result)
    adaptGuard(first)(to, from, goOn)
  }

/** In a Vue 3 app, the loader has wrapped a page of Vue 2's. */
const unwrapPage = (page: Page): Page => Reflect.get(page, '__hostComponent') ?? page

/** A router finds the guards of a page behind a loader, and not behind an async component of Vue 3's. */
function unwrapLoader(holder: object, name: string, { __asyncLoader: load }: Page): void {
  if (load) Reflect.set(holder, name, () => load().then(unwrapPage))
}

const isRecord = (value: unknown): value is RouteRecord => isObject(value) && 'path' in value

/** Makes the router find the guards of each route in `value`, if that is a route or a list of them. */
export function adaptRoutes(value: unknown): void {
  for (const record of [value].flat().filter(isRecord)) {
    const { beforeEnter, children, component, components = {} } = record
    unwrapLoader(record, 'component', Object(component))
    for (const name in components) unwrapLoader(components, name, Object(components[name]))
    if (beforeEnter)
      Reflect.set(
        record,
        'beforeEnter',
        Array.isArray(beforeEnter) ? inTurn(beforeEnter) : adaptGuard(beforeEnter),
      )
    adaptRoutes(children)
  }
}

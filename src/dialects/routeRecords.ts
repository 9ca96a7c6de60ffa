// Routes that are written for Vue Router 4, on Vue Router 3.
import { isObject } from '../internals/utils'
import { adaptGuard, type Guard } from './routeGuards'

export interface RouteRecord {
  path: string
  name?: unknown
  /** Vue Router 3 has these two on the records that it has made. */
  regex?: RegExp
  parent?: RouteRecord
  beforeEnter?: Guard | Guard[]
  children?: unknown
}

/** Vue Router 3 takes one guard for a route. */
const inTurn = ([first, ...rest]: Guard[]): Guard =>
  function (to, from, next) {
    if (!first) return next()
    const goOn = (result: unknown): unknown =>
      result === undefined || result === true ? inTurn(rest)(to, from, next) : next(result)
    adaptGuard(first)(to, from, goOn)
  }

const isRecord = (value: unknown): value is RouteRecord => isObject(value) && 'path' in value

/** Changes the `beforeEnter` of each route in `value`, if that is a route or a list of them. */
export function adaptRoutes(value: unknown): void {
  for (const record of [value].flat().filter(isRecord)) {
    const { beforeEnter, children } = record
    if (beforeEnter)
      Reflect.set(
        record,
        'beforeEnter',
        Array.isArray(beforeEnter) ? inTurn(beforeEnter) : adaptGuard(beforeEnter),
      )
    adaptRoutes(children)
  }
}

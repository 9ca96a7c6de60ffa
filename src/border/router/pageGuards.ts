// A component of Vue 3 as a page of Vue Router 3.
import { chainOf, hooksIn, type Options } from '../../internals/definition'
import { isFunction, type Data } from '../../internals/utils'
import { callGuard, type Guard } from '../../dialects'
import type { IslandVm } from '../fromVue3/island'

const GUARDS = ['beforeRouteEnter', 'beforeRouteUpdate', 'beforeRouteLeave']

const guestOf = (vm: IslandVm | undefined): unknown => vm?._island.vnode?.component?.proxy

/** The router reads guards from Vue 2's component, and calls them with Vue 2's instance. */
const forward = (guard: Guard): Guard =>
  function (to, from, next) {
    // `beforeRouteEnter` may pass on a callback for the instance, which the router calls before the guest is mounted.
    const whenMounted = (callback: (vm: unknown) => void) => (vm: IslandVm) =>
      vm._isMounted ? callback(guestOf(vm)) : vm.$on('hook:mounted', () => callback(guestOf(vm)))
    callGuard(guard, guestOf(this as IslandVm), to, from, (result) =>
      next(isFunction(result) ? whenMounted(result as never) : result),
    )
  }

/** The route guards that `component` has, by name. Vue Router 3 also runs those of mixins. */
export function guardsOf(component: Options): [name: string, guards: Guard[]][] {
  const named = (name: string): Guard[] =>
    chainOf(component).flatMap((part) => hooksIn(part, name) as Guard[])
  return GUARDS.map((name): [string, Guard[]] => [name, named(name)]).filter(([, guards]) => guards.length)
}

/** The route guards of `component`, as options for the Vue 2 component that shows it. */
export function routeGuardsOf(component: Options): Data {
  const lists = isFunction(component) ? [] : guardsOf(component)
  return Object.fromEntries(lists.map(([name, guards]) => [name, guards.map(forward)]))
}

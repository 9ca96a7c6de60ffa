// What a Vue 3 file gets for `vue-router` in an app that has Vue Router 3: that package, with the functions that
// Vue Router 4 has for components. So the file needs no change when the router is upgraded.
import {
  getCurrentInstance,
  onActivated,
  onDeactivated,
  onUnmounted,
  resolveComponent,
  h,
  shallowReactive,
} from 'vue-lockstep/vue'
import { callGuard, routerViewOf, type Guard, type Route, type Router3 } from '../../../dialects'

export * from 'vue-router'
// @ts-expect-error Vue Router 3 has a default export. The installed types are those of Vue Router 4.
export { default } from 'vue-router'

function currentVm(caller: string): { $router: Router3; $route: Route } {
  const vm = getCurrentInstance()?.proxy
  if (!vm) throw new Error(`[vue-lockstep] ${caller}() must be called in setup().`)
  return vm as never
}

export const useRouter = (): Router3 => routerViewOf(currentVm('useRouter').$router)

/** Vue Router 3 keeps only the full path, and only after a redirect. */
function redirectedFrom({ redirectedFrom: fullPath }: Route): object | undefined {
  return typeof fullPath === 'string' ? { fullPath, path: fullPath.replace(/[?#].*/, '') } : undefined
}

export function useRoute(): Route {
  const vm = currentVm('useRoute')
  const route = {}
  for (const key in vm.$route)
    Object.defineProperty(route, key, { enumerable: true, configurable: true, get: () => vm.$route[key] })
  Object.defineProperty(route, 'redirectedFrom', { enumerable: true, get: () => redirectedFrom(vm.$route) })
  return shallowReactive(route) as Route
}

/** The depth of the `<router-view>` that shows the current component. Vue Router 3 keeps it on the page's vnode. */
function viewDepth(): number {
  type Page = { $vnode?: { data: { routerViewDepth?: number } } }
  for (let instance = getCurrentInstance(); instance; instance = instance.parent) {
    const page = (instance as { islandVm?: Page }).islandVm ?? (instance.proxy as Page | null)
    const depth = page && '$vnode' in page ? page.$vnode?.data.routerViewDepth : undefined
    if (depth !== undefined) return depth
  }
  return 0
}

function addGuard(caller: string, guard: Guard, whenPageStays: boolean): void {
  const depth = viewDepth()
  let isActive = true
  const { $router: router } = currentVm(caller)
  const remove = router.beforeEach((to, from, next) => {
    const stays = to.matched[depth] === from.matched[depth]
    if (isActive && stays === whenPageStays) callGuard(guard, undefined, to, from, next)
    else next()
  })
  // Leave guards run ahead of the global ones, and Vue Router 3 has no public way to ask for that.
  if (!whenPageStays) router.beforeHooks.unshift(router.beforeHooks.pop()!)
  onActivated(() => (isActive = true))
  onDeactivated(() => (isActive = false))
  onUnmounted(remove)
}

export const onBeforeRouteLeave = (guard: Guard): void => addGuard('onBeforeRouteLeave', guard, false)

export const onBeforeRouteUpdate = (guard: Guard): void => addGuard('onBeforeRouteUpdate', guard, true)

const globalComponent =
  (name: string) =>
  (props: object, { slots }: { slots: object }): unknown =>
    h(resolveComponent(name) as object, props, slots as never)

export const RouterLink = /* @__PURE__ */ globalComponent('RouterLink')

export const useLink = (props: object): unknown =>
  (resolveComponent('RouterLink') as { useLink(props: object): unknown }).useLink(props)

export const RouterView = /* @__PURE__ */ globalComponent('RouterView')

// What a Vue 3 file gets for `vue-router` in an app that has Vue Router 3: that package, with the functions that
// Vue Router 4 has for components. So the file needs no change when the router is upgraded.
import {
  getCurrentInstance,
  onActivated,
  onDeactivated,
  onUnmounted,
  resolveComponent,
  h,
} from 'vue-lockstep/vue'
import { callGuard, type Guard, type Route, type Router } from '../../../dialects'

export * from 'vue-router'
// @ts-expect-error Vue Router 3 has a default export. The installed types are those of Vue Router 4.
export { default } from 'vue-router'

function currentVm(caller: string): { $router: Router; $route: Route } {
  const vm = getCurrentInstance()?.proxy
  if (!vm) throw new Error(`[vue-lockstep] ${caller}() must be called in setup().`)
  return vm as never
}

export const useRouter = (): Router => currentVm('useRouter').$router

export function useRoute(): Route {
  const vm = currentVm('useRoute')
  const route = {}
  for (const key in vm.$route)
    Object.defineProperty(route, key, { enumerable: true, get: () => vm.$route[key] })
  return route as Route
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
  const remove = currentVm(caller).$router.beforeEach((to, from, next) => {
    const stays = to.matched[depth] === from.matched[depth]
    if (isActive && stays === whenPageStays) callGuard(guard, undefined, to, from, next)
    else next()
  })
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

export const RouterView = /* @__PURE__ */ globalComponent('RouterView')

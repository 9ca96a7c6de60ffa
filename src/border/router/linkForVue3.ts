// Vue Router 4's link, for templates of Vue 3's, on the app's Vue Router 3.
import * as vue3 from '#vue3'
import { routerViewOf, type Route, type RouteRecord, type Router3 } from '../../dialects'
import type { Vue2Instance, Vue3Instance } from '../../hosts'
import { camelize } from '../../internals/names'
import type { Data } from '../../internals/utils'
import { fromVue2 } from '../fromVue2'
import { vue2ParentOf } from '../tree/vue3AsVue2'
import { isForBrowser } from './clicks'

interface RoutedVm extends Vue2Instance {
  $router: Router3
  $route: Route
}

const routedVm = (): RoutedVm => vue2ParentOf(vue3.getCurrentInstance() as object as Vue3Instance) as RoutedVm

/** Vue Router 3 has followed a redirect by now. Vue Router 4 judges a link by the route that it names. */
function recordOf({ matched, redirectedFrom }: Route, router: Router3): RouteRecord | undefined {
  if (typeof redirectedFrom !== 'string') return matched[matched.length - 1] as RouteRecord | undefined
  return router.getRoutes().find(({ regex }) => regex!.test(redirectedFrom.replace(/[?#].*/, '')))
}

const pathOf = (record: RouteRecord): string => record.path.replace(/\/$/, '')

/** Where the link's record is among those that are shown. A default child stands for its parent, while that shows another. */
function depthOf(record: RouteRecord | undefined, shown: RouteRecord[]): number {
  if (!record || shown.includes(record)) return shown.indexOf(record!)
  const { parent } = record
  const isDefaultChild = parent && pathOf(parent) === pathOf(record) && shown[shown.length - 1] !== parent
  return isDefaultChild ? shown.indexOf(parent) : -1
}

const hasParamsOf = ({ params }: Route, other: Route): boolean =>
  Object.entries(other.params as Data).every(
    ([name, value]) => String((params as Data)[name]) === String(value),
  )

function useLink(props: Data): Data {
  const vm = routedVm()
  const router = routerViewOf(vm.$router)
  const target = vue3.computed(() => router.resolve(vue3.unref(props.to), vm.$route))
  const shown = (): RouteRecord[] => vm.$route.matched as RouteRecord[]
  const depth = vue3.computed(() => {
    const { route } = target.value
    return route.redirectedFrom || hasParamsOf(vm.$route, route)
      ? depthOf(recordOf(route, router), shown())
      : -1
  })
  async function navigate(event?: MouseEvent): Promise<unknown> {
    if (event && isForBrowser(event)) return undefined
    event?.preventDefault()
    // The router has reported an error already.
    return router[vue3.unref(props.replace) ? 'replace' : 'push'](vue3.unref(props.to))?.catch(() => {})
  }
  return {
    route: target,
    href: vue3.computed(() => target.value.href),
    isActive: vue3.computed(() => depth.value >= 0),
    isExactActive: vue3.computed(() => depth.value >= 0 && depth.value === shown().length - 1),
    navigate,
  }
}

const PROPS_OF_ROUTER3 = ['tag', 'event', 'append', 'exact', 'exactPath']

/** A link with a prop that only Vue Router 3 has is left to that router. */
export const LinkForVue3 = {
  name: 'RouterLink',
  props: {
    to: { type: [String, Object], required: true },
    ...{ replace: Boolean, custom: Boolean, activeClass: String, exactActiveClass: String },
    ariaCurrentValue: { type: String, default: 'page' },
  },
  useLink,
  setup(props: Data, { attrs, slots }: vue3.SetupContext): () => unknown {
    const { $router, $options } = routedVm()
    const link = vue3.proxyRefs(useLink(props))
    const classOf = (own: unknown, option: string, fallback: string): string =>
      String(own ?? $router.options[option] ?? fallback)

    return () => {
      if (Object.keys(attrs).some((name) => PROPS_OF_ROUTER3.includes(camelize(name))))
        return vue3.h(fromVue2($options._base!.options.components.RouterLink as object), { ...props }, slots)
      const content = slots.default?.(link)
      if (props.custom) return content?.length === 1 ? content[0] : content
      const classes = {
        [classOf(props.activeClass, 'linkActiveClass', 'router-link-active')]: link.isActive,
        [classOf(props.exactActiveClass, 'linkExactActiveClass', 'router-link-exact-active')]:
          link.isExactActive,
      }
      const current = link.isExactActive ? props.ariaCurrentValue : null
      return vue3.h(
        'a',
        { 'aria-current': current, href: link.href, onClick: link.navigate, class: classes },
        content,
      )
    }
  },
}

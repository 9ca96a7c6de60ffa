// Vue Router 3's link, for kits that render one, on the app's Vue Router 4.
import type { Data } from '../../internals/utils'
import type { CreateElement } from '../../hosts'

interface Route {
  path: string
  href: string
}

interface LinkVm extends Data {
  $router: {
    resolve(to: unknown): Route
    push(to: unknown): unknown
    replace(to: unknown): unknown
    options: Data
  }
  $route: Route
  $scopedSlots: { default?(props: Data): unknown[] }
  tag: string
}

const isForBrowser = (event: MouseEvent): boolean =>
  event.metaKey ||
  event.altKey ||
  event.ctrlKey ||
  event.shiftKey ||
  !!event.button ||
  event.defaultPrevented ||
  (event.currentTarget as Element | null)?.getAttribute?.('target') === '_blank'

const withSlash = (path: string): string => path.replace(/\/?$/, '/')

export const RouterLink = {
  name: 'RouterLink',
  props: {
    to: [String, Object],
    tag: { type: String, default: 'a' },
    ...{ custom: Boolean, exact: Boolean, exactPath: Boolean, append: Boolean, replace: Boolean },
    ...{ activeClass: String, exactActiveClass: String, event: [String, Array] },
  },
  render(this: LinkVm, h: CreateElement): unknown {
    const { $router: router, $route: current, to, tag } = this
    const route = router.resolve(to)
    const isExactActive = withSlash(current.path) === withSlash(route.path)
    const isActive =
      this.exact || this.exactPath ? isExactActive : withSlash(current.path).startsWith(withSlash(route.path))
    const navigate = (event?: MouseEvent): void => {
      if (event && isForBrowser(event)) return
      event?.preventDefault()
      router[this.replace ? 'replace' : 'push'](to)
    }

    const content = this.$scopedSlots.default?.({
      href: route.href,
      route,
      navigate,
      isActive,
      isExactActive,
    })
    if (this.custom) return content?.[0]
    const classes = {
      [String(this.activeClass ?? router.options.linkActiveClass ?? 'router-link-active')]: isActive,
      [String(this.exactActiveClass ?? router.options.linkExactActiveClass ?? 'router-link-exact-active')]:
        isExactActive,
    }
    const attrs = tag === 'a' ? { href: route.href, 'aria-current': isExactActive && 'page' } : {}
    return h(tag, { class: classes, attrs, on: { click: navigate } }, content)
  },
}

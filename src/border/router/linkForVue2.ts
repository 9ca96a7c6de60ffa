// Vue Router 3's link, for kits that render one, on the app's Vue Router 4.
import { toArray, type Data } from '../../internals/utils'
import { addListener } from '../../dialects'
import type { CreateElement, Vue2VNode } from '../../hosts'
import { isForBrowser } from './clicks'
import { withSlash, type Route, type RouterForVue2 } from './forVue2'

interface LinkVm extends Data {
  $router: RouterForVue2
  $route: Route
  $scopedSlots: { default?(props: Data): Vue2VNode[] }
  tag: string
}

const findAnchor = (vnodes: Vue2VNode[] = []): Vue2VNode | undefined =>
  vnodes.map((vnode) => (vnode.tag === 'a' ? vnode : findAnchor(vnode.children))).find(Boolean)

const isSamePath = (a: Route, b: Route): boolean => withSlash(a.path) === withSlash(b.path)

const isSameRoute = (a: Route, b: Route): boolean =>
  isSamePath(a, b) &&
  a.hash === b.hash &&
  Object.keys({ ...a.query, ...b.query }).every((key) => String(a.query[key]) === String(b.query[key]))

/** Vue Router 3 asks only that the current route has each key of the link's query. */
const isInside = (current: Route, link: Route): boolean =>
  withSlash(current.path).startsWith(withSlash(link.path)) &&
  (!link.hash || link.hash === current.hash) &&
  Object.keys(link.query).every((key) => key in current.query)

export const LinkForVue2 = {
  name: 'RouterLink',
  props: {
    to: [String, Object],
    tag: { type: String, default: 'a' },
    ...{ custom: Boolean, exact: Boolean, exactPath: Boolean, append: Boolean, replace: Boolean },
    ...{ activeClass: String, exactActiveClass: String, event: [String, Array] },
  },
  render(this: LinkVm, h: CreateElement): unknown {
    const { $router: router, $route: current, to, tag } = this
    const { route } = router.resolve(to, current, !!this.append)
    const isExactActive = (this.exactPath ? isSamePath : isSameRoute)(current, route)
    const isActive = this.exact || this.exactPath ? isExactActive : isInside(current, route)
    const navigate = (event?: MouseEvent): void => {
      if (event && isForBrowser(event)) return
      event?.preventDefault()
      router[this.replace ? 'replace' : 'push'](this.append ? route.fullPath : to)
    }

    const content = this.$scopedSlots.default?.({
      href: route.href,
      route,
      navigate,
      isActive,
      isExactActive,
    })
    if (this.custom) return content?.[0]
    // A kit may give both classes the same name, and the second then counts.
    const exactClass = String(
      this.exactActiveClass ?? router.options.linkExactActiveClass ?? 'router-link-exact-active',
    )
    const classes = {
      [exactClass]: isExactActive,
      [String(this.activeClass ?? router.options.linkActiveClass ?? 'router-link-active')]: isActive,
    }
    const attrs = { href: route.href, 'aria-current': classes[exactClass] && 'page' }
    const events = toArray((this.event ?? 'click') as string | string[])
    // A link that navigates on another event must not load the page at a click.
    const onClick = (event: MouseEvent): unknown => isForBrowser(event) || event.preventDefault()
    const on = { click: onClick, ...Object.fromEntries(events.map((event) => [event, navigate])) }
    if (tag === 'a') return h(tag, { class: classes, attrs, on }, content)

    // With another tag, the first `<a>` inside is the link.
    const anchor = findAnchor(content)
    if (!anchor) return h(tag, { class: classes, on }, content)
    const own = (anchor.data = { ...anchor.data, on: { ...anchor.data?.on } })
    own.attrs = { ...own.attrs, ...attrs }
    for (const [event, listener] of Object.entries(on)) addListener(own.on, event, listener)
    // Vue 2 would not patch a vnode that its compiler has found to be static.
    Object.assign(anchor, { isStatic: false })
    return h(tag, { class: classes }, content)
  },
}

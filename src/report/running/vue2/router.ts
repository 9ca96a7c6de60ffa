// Breaking changes of Vue Router 4 that show in a running app.
import type { Vue2App, Vue2Vm } from '../../../internals/vue2'
import { checking } from '../../guard'
import { note, type Finding } from '../../note'
import type { VNode } from './vnode'

const finding = (phase: string, fix: string): Finding => ({ kind: 'router', phase, fix, blocks: true })

const REMOVED_LINK_PROPS = ['tag', 'event', 'append', 'exact']

/** For a vnode in a template. */
export function routerFindings({ componentInstance: vm, componentOptions }: VNode): Finding[] {
  if (!vm) return []
  const { name, abstract } = vm.$options
  if (name === 'RouterLink') {
    return REMOVED_LINK_PROPS.filter((prop) => prop in (componentOptions!.propsData ?? {})).map((prop) =>
      finding(prop, `<router-link> has no ${prop} in Vue Router 4. Use its slot, with custom.`),
    )
  }
  // Vue Router 3's view marks the vnode of the page.
  const holdsView = (vnode: VNode): boolean =>
    !!vnode.data?.routerView || !!vnode.componentOptions?.children?.some(holdsView)
  return abstract && componentOptions!.children?.some(holdsView)
    ? [finding(`${name}`, `Move <${name}> inside <router-view v-slot="{ Component }">.`)]
    : []
}

function inspectRoutes(vm: Vue2Vm): void {
  const router = vm.$options.router as { getRoutes?(): { path: string }[] } | undefined
  for (const { path } of router?.getRoutes?.() ?? []) {
    if (/(^|[^)\w.])\*|\/[\w-]+\*/.test(path))
      note(vm, finding(path, `Replace the * of the route ${path} with a parameter, as in /:pathMatch(.*)*.`))
  }
}

export function watchRouter(Vue: Vue2App): void {
  Vue.mixin({ mounted: checking(inspectRoutes) })
}

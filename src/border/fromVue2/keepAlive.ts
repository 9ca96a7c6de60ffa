// Vue 3 runs `deactivated` hooks after its flush, when a Vue 2 tree may have removed some of its components or been
// unmounted itself. Both majors tell those too, so a tree is told at once, as on Vue 2.
import * as vue3 from '#vue3'
import type { Vue3Instance, Vue3VNode } from '../../hosts'
import { memoize } from '../../internals/utils'
import { isDeactivated } from '../tree/vue3AsVue2'

type Hide = () => void

const treesOfPage = /* @__PURE__ */ memoize((): Set<Hide> => new Set()) as (page: Vue3Instance) => Set<Hide>

/** Whether a `KeepAlive` is moving a page out of sight. Vue tells a type that is shaped like `Teleport` no reason for a move. */
export let isHidingPage = false

/** Vue's `unmount` calls `ctx.deactivate` of a `KeepAlive` for a page that is to be hidden. */
const watchKeepAlive = /* @__PURE__ */ memoize(({ ctx }: Vue3Instance): true => {
  const deactivate = ctx.deactivate as (page: Vue3VNode, ...rest: unknown[]) => unknown
  ctx.deactivate = (page: Vue3VNode, ...rest: unknown[]) => {
    isHidingPage = true
    const result = deactivate(page, ...rest)
    isHidingPage = false
    if (result !== false) for (const hide of treesOfPage(page.component!)) hide()
    return result
  }
  return true
})

/** The pages of each `KeepAlive` around `instance`, in its island. */
function pagesAround(instance: Vue3Instance): Vue3Instance[] {
  const { parent } = instance
  if (!parent || parent.islandVm) return []
  return parent.type.__isKeepAlive ? [instance, ...pagesAround(parent)] : pagesAround(parent)
}

/** Call in `setup`, ahead of any other `onBeforeUnmount`. */
export function onHidden(instance: Vue3Instance, onHide: Hide): void {
  vue3.onDeactivated(onHide)
  const pages = pagesAround(instance)
  if (!pages.length) return
  const hide = (): void => void (isDeactivated(instance) || onHide())
  for (const page of pages) {
    watchKeepAlive(page.parent!)
    treesOfPage(page).add(hide)
  }
  vue3.onBeforeUnmount(() => {
    for (const page of pages) treesOfPage(page).delete(hide)
    // A `KeepAlive` that is being unmounted also tells the page that it shows.
    if (pages.some(({ parent }) => !parent!.scope.active)) hide()
  })
}

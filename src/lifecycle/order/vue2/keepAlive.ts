// Vue 3 copies a component's `activated` and `deactivated` hooks to the front of each kept-alive ancestor's list. So
// they run back to front, unless the component is itself the page that its keep-alive shows or hides.
import { hide } from '../../../internals/hidden'
import { ACTIVATED, DEACTIVATED, type Phase } from '../../../internals/phases'
import type { Hook } from '../../../internals/vm'
import type { VNode, Vue2Vm } from '../../../internals/vue2'

interface Page extends Vue2Vm {
  $vnode?: VNode & { asyncFactory?: unknown }
  /** Whether keep-alive hides this very component, and not merely an ancestor. */
  _directInactive?: boolean
}

const isPage = (vm: Vue2Vm): boolean => !!vm.$vnode?.data!.keepAlive

const isInsidePage = ({ $parent }: Vue2Vm): boolean => !!$parent && (isPage($parent) || isInsidePage($parent))

/** The pages that were last hidden together with an ancestor, and so will be shown with it too. */
const hiddenWithAncestor = /* @__PURE__ */ new WeakSet<Page>()

/** On Vue 3 an async page is the child of its wrapper, which is what keep-alive holds once the page has been shown. */
function runsBackToFront(page: Page, phase: Phase): boolean {
  if (phase === ACTIVATED) return hiddenWithAncestor.has(page)
  return !page._directInactive || !!page.$vnode!.asyncFactory
}

/** The list that Vue 2 must run, for hooks that are in the order of their registration on Vue 3. */
export function inKeepAliveOrder(vm: Page, phase: Phase, hooks: Hook[]): Hook[] {
  if (!isPage(vm)) return [...hooks].reverse()
  if (hooks.length < 2 || (!vm.$vnode!.asyncFactory && !isInsidePage(vm))) return hooks

  let isReversed = false
  // Vue's `callHook` reads each hook from the list in its turn, so the first can reorder the others.
  const chooseDirection = hide(() => {
    if (runsBackToFront(vm, phase) === isReversed) return
    isReversed = !isReversed
    list.push(...list.splice(1).reverse())
  })
  const list = [chooseDirection, ...hooks]
  if (phase === ACTIVATED)
    vm.$on(
      'hook:deactivated',
      hide(() => noteHiding(vm)),
    )
  return list
}

function noteHiding(page: Page): void {
  if (runsBackToFront(page, DEACTIVATED)) hiddenWithAncestor.add(page)
  else hiddenWithAncestor.delete(page)
}

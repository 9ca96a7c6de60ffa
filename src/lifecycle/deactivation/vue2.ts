import { isGuest } from '../../internals/instance'
import type { VNode, Vue2Vm } from '../../internals/vue2'

interface Placeholder extends VNode {
  tag?: string
  key?: unknown
}

interface Updating extends Vue2Vm {
  _uid: number
  /** Patches the instance with what it has just rendered. */
  _update(tree: Placeholder, hydrating?: boolean): void
}

export const uidOf = (vm: Updating): number => vm._uid

const watched = /* @__PURE__ */ new WeakSet<object>()

/** An internal instance of `vue-lockstep/vue`. Its `KeepAlive` calls `ctx.deactivate` to hide a page. */
interface Guest {
  parent: Guest | null
  islandVm?: Vue2Vm
  /** On the parent of an island's root: the nearest guest above, whose parents include each `KeepAlive`. */
  vue3Parent?: Guest
  ctx: { deactivate?(page: { component: Guest }): unknown }
  type: { __isKeepAlive?: boolean }
}

function watchPagesAroundGuest(page: Guest, beforeHide: (page: object) => void): object[] {
  const { islandVm, vue3Parent: parent = page.parent } = page
  const outer = [
    ...(parent ? watchPagesAroundGuest(parent, beforeHide) : []),
    ...(islandVm ? watchPagesAround(islandVm, beforeHide) : []),
  ]
  const deactivate = parent?.type.__isKeepAlive && parent.ctx.deactivate
  if (!deactivate) return outer
  if (!watched.has(parent)) {
    watched.add(parent)
    parent.ctx.deactivate = (hidden) => {
      beforeHide(hidden.component)
      return deactivate(hidden)
    }
  }
  return [page, ...outer]
}

export function watchPagesAround(vm: Vue2Vm, beforeHide: (page: object) => void): object[] {
  if (isGuest(vm)) return watchPagesAroundGuest((vm as Vue2Vm & { $: Guest }).$, beforeHide)
  const pages = []
  for (let page = vm; page.$options.parent; page = page.$options.parent) {
    const holder = page.$options.parent
    // This is checked at each update, because a keep-alive can start to keep its page later. Custom keep-alive
    // components set the same flag.
    if (!holder.$options.abstract && !page.$vnode?.data?.keepAlive) continue
    pages.push(page)
    if (!watched.has(holder)) watchHolder(holder as Updating, beforeHide)
  }
  return pages
}

function watchHolder(holder: Updating, beforeHide: (page: object) => void): void {
  watched.add(holder)
  const update = holder._update
  holder._update = (tree, hydrating) => {
    const shown: Placeholder | undefined = holder._vnode
    const isReplaced = shown?.tag !== tree.tag || shown?.key !== tree.key
    if (shown?.data?.keepAlive && isReplaced) beforeHide(shown.componentInstance!)
    update.call(holder, tree, hydrating)
  }
}

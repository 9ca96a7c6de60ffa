import { isKeptAlive, keptAliveAncestors, type Instance, type VNode, type Vue3Vm } from '../../internals/vue3'

interface KeepAlive extends Instance {
  /** The renderer calls `deactivate` in place of unmounting a page: with its vnode, or in Vapor with its instance. */
  ctx: { deactivate?(page: VNode | Instance, ...rest: unknown[]): unknown }
}

export const uidOf = (vm: Vue3Vm): number => (vm.$ as Instance & { uid: number }).uid

const watched = /* @__PURE__ */ new WeakSet<Instance>()

export function watchPagesAround({ $: instance }: Vue3Vm, beforeHide: (page: object) => void): object[] {
  const pages = keptAliveAncestors(instance)
  if (isKeptAlive(instance)) pages.push(instance)
  for (const { parent } of pages) if (!watched.has(parent!)) watchKeepAlive(parent as KeepAlive, beforeHide)
  return pages
}

function watchKeepAlive(keepAlive: KeepAlive, beforeHide: (page: object) => void): void {
  watched.add(keepAlive)
  const { ctx } = keepAlive
  const { deactivate } = ctx
  // On the server, `KeepAlive` has no `deactivate`.
  if (!deactivate) return
  ctx.deactivate = (page, ...rest) => {
    beforeHide('component' in page ? page.component! : page)
    return deactivate.call(ctx, page, ...rest)
  }
}

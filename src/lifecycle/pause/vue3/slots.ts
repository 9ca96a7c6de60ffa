import type { Instance, VNode } from '../../../internals/vue3'

/** The descendants that were given slots by `instance`, or by one of these, which may pass its own on. */
export function slotRenderersOf(instance: Instance): Instance[] {
  const authors = new Set<Instance | null>([instance])
  function visit(vnode: unknown): void {
    const { component, children, ctx, suspense } = Object(vnode) as VNode
    if (component) {
      if (children && authors.has(ctx)) authors.add(component)
      visit(component.subTree)
    } else if (suspense) {
      ;[suspense.activeBranch, suspense.pendingBranch].forEach(visit)
    } else if (Array.isArray(children)) {
      children.forEach(visit)
    }
  }
  visit(instance.subTree)
  authors.delete(instance)
  return [...authors] as Instance[]
}

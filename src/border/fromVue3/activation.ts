// Vue 2 tells an island's instance when a keep-alive above shows or hides it, and this tells the components inside.
// Vue 3 has collected their hooks on the island's root: see ./islandParent.ts.
import type { Vue2Instance, Vue3Instance, Vue3VNode } from '../../hosts'
import type { Hook } from '../../internals/vm'

/** Each `KeepAlive` in `vnode`, outer ones first. */
export function keepAlivesIn(vnode: Vue3VNode | null, found: Vue3Instance[] = []): Vue3Instance[] {
  const { component, suspense, children } = vnode ?? {}
  if (component?.type.__isKeepAlive) found.push(component)
  const inner = component ? [component.subTree] : suspense ? [suspense.activeBranch] : children
  if (Array.isArray(inner)) for (const child of inner) keepAlivesIn(child as Vue3VNode, found)
  return found
}

/** The `activated` hooks of the page that `keepAlive` shows, which may be inside a `Suspense`. */
function hooksOfPage({ subTree }: Vue3Instance): Hook[] {
  const page = (subTree?.suspense?.activeBranch ?? subTree) as Vue3VNode | undefined
  return page?.component?.a ?? []
}

export function activate(root: Vue3Instance): void {
  // At the first activation, a `KeepAlive` inside has run the hooks of its page with the mount.
  const done = root.isDeactivated || !root.a ? [] : keepAlivesIn(root.vnode).flatMap(hooksOfPage)
  root.isDeactivated = false
  for (const hook of root.a?.slice() ?? []) if (!done.includes(hook)) hook()
}

export function deactivate(root: Vue3Instance): void {
  for (const hook of root.da?.slice() ?? []) hook()
  root.isDeactivated = true
}

/** Whether `vm` is in a page whose `<keep-alive>` is being destroyed. Vue 2 may tell it only after its teardown has begun. */
export function endsWithKeepAlive({ $options: { parent }, $vnode, _directInactive }: Vue2Instance): boolean {
  if (!parent || parent.$options.vue3Parent || _directInactive) return false
  return ($vnode?.data?.keepAlive && parent._isBeingDestroyed) || endsWithKeepAlive(parent)
}

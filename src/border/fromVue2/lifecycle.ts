// The hooks of a Vue 2 tree, at the moments of the Vue 3 component that shows it.
import type { Vue2Instance, Vue2VNode } from '../../hosts'
import { callHook, isHidden } from '../../internals/vue2'
import { cachedPagesOf, mayBeSpared, startTeardown } from '../../lifecycle/teardown'

/**
 * Runs `mounted`, `inserted` and a kept-alive page's first `activated`. With a context that is mounted, Vue 2 would
 * keep the last for the end of its flush, which is behind the `activated` hooks of the Vue 3 components above.
 */
export function runInsertHook(vnode: Vue2VNode): void {
  const { hook, keepAlive } = vnode.data!
  hook!.insert!(keepAlive ? { ...vnode, context: {} as Vue2Instance } : vnode)
}

/** The outermost components in `vnode`, apart from the likes of `<transition>`. */
function instancesIn(vnode: Vue2VNode | undefined): Vue2Instance[] {
  const vm = vnode?.componentInstance
  if (!vm) return vnode?.children?.flatMap(instancesIn) ?? []
  return vm.$options.abstract && !('_island' in vm) ? instancesIn(vm._vnode) : [vm]
}

/** What Vue 2's `activateChildComponent` and `deactivateChildComponent` do. Those would also ask the ancestors, which Vue 3 has done. */
function tell(vm: Vue2Instance, isActive: boolean): void {
  if (vm._inactive === !isActive || vm._isBeingDestroyed) return
  vm._inactive = !isActive
  for (const child of vm.$children) if (!child._directInactive) tell(child, isActive)
  callHook(vm, isActive ? 'activated' : 'deactivated')
}

export function setActive(tree: Vue2VNode, isActive: boolean): void {
  for (const vm of instancesIn(tree)) {
    // This keeps a keep-alive of Vue 2's further up from showing what Vue 3 hides.
    if (!vm.$vnode!.data!.keepAlive) vm._directInactive = !isActive
    tell(vm, isActive)
  }
}

const NO_CHILDREN: Vue2VNode[] = []

/**
 * Runs the first half of each `$destroy` in `vnode`, parents first, which also stops their watchers. Adds the
 * instances to `begun`, children first.
 */
export function beginTeardown(vnode: Vue2VNode | undefined, begun: Vue2Instance[]): void {
  const vm = vnode?.componentInstance
  if (!vm) for (const child of vnode?.children ?? NO_CHILDREN) beginTeardown(child, begun)
  // Vue 2 only deactivates a kept-alive component. Its keep-alive decides when it is destroyed.
  else if (!vnode.data!.keepAlive) beginInstance(vm, begun)
}

function beginInstance(vm: Vue2Instance, begun: Vue2Instance[]): void {
  if (vm._isBeingDestroyed || mayBeSpared(vm)) return
  startTeardown(vm)
  const pages = cachedPagesOf(vm) as Vue2Instance[] | undefined
  for (const page of pages ?? []) {
    if (!isHidden(page)) tell(page, false)
    beginInstance(page, begun)
  }
  beginTeardown(vm._vnode, begun)
  begun.push(vm)
}

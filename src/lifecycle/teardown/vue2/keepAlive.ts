import { placeholderHooks, type Vue2Vm } from '../../../internals/vue2'

interface KeepAlive extends Vue2Vm {
  cache?: Record<string, { componentInstance: Vue2Vm } | null>
}

/**
 * Returns the pages that Vue's `<keep-alive>` destroys with itself. A custom keep-alive component may keep its pages,
 * so it gives none.
 */
export function cachedPagesOf(vm: KeepAlive): Vue2Vm[] | undefined {
  if (!vm.$options.abstract || vm.$options.name !== 'keep-alive') return undefined
  return Object.values(vm.cache ?? {}).flatMap((entry) => entry?.componentInstance ?? [])
}

const guardedDestroys = /* @__PURE__ */ new WeakSet<object>()

export const isDeactivatedFirst = (vm: Vue2Vm): boolean => guardedDestroys.has(vm.$destroy)

/**
 * Vue deactivates the visible page only after its early `beforeDestroy` hooks. Those often destroy an
 * instance by hand, such as a tooltip's. That one must have its `deactivated` first, as on plain Vue.
 */
export function deactivateBeforeDestroy(vm: Vue2Vm): void {
  if (vm._inactive || isDeactivatedFirst(vm)) return
  vm.$children.forEach(deactivateBeforeDestroy)
  const { $destroy } = vm
  if ($destroy !== vm.constructor.prototype.$destroy) return

  vm.$destroy = () => {
    if (!vm._isBeingDestroyed)
      placeholderHooks(vm).destroy({ componentInstance: vm, data: { keepAlive: true } })
    $destroy.call(vm)
  }
  guardedDestroys.add(vm.$destroy)
}

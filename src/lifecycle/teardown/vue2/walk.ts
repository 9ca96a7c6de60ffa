// Decides which components of a removed tree begin their teardown early, and in what order.
import type { VNode, Vue2Vm } from '../../../internals/vue2'
import { awaitSecondHalf, runFirstHalf } from './halves'
import { cachedPagesOf, deactivateBeforeDestroy, isDeactivatedFirst } from './keepAlive'

export const isLockstep = (vm: Vue2Vm): boolean => vm.$options.lockstep === 'vue3'

/** Code that has replaced an instance's `$destroy` may intend to keep the instance, so it is left alone. */
export const mayBeSpared = (vm: Vue2Vm): boolean =>
  vm.$destroy !== vm.constructor.prototype.$destroy && !isDeactivatedFirst(vm)

/**
 * Both majors run `beforeUnmount` in document order, parents first. To keep that order, an unwrapped component also
 * begins early if a wrapped one comes after it. Unwrapped components after the last wrapped one keep Vue 2's timing.
 */
class Teardown {
  private readonly passed: Vue2Vm[] = []
  private readonly begun: Vue2Vm[] = []

  visitVNode(vnode: VNode | undefined): void {
    if (!vnode) return
    if (vnode.componentInstance) {
      // Vue only deactivates a kept-alive component. Its keep-alive decides when it is destroyed.
      if (!vnode.data!.keepAlive) this.visitComponent(vnode.componentInstance)
    } else if (vnode.children) {
      for (const child of vnode.children) this.visitVNode(child)
    }
  }

  visitChildren(vm: Vue2Vm): void {
    const pages = cachedPagesOf(vm)
    if (pages) this.visitPages(pages, vm._vnode?.componentInstance)
    this.visitVNode(vm._vnode)
  }

  finish(): void {
    for (const vm of this.begun) awaitSecondHalf(vm)
  }

  private visitComponent(vm: Vue2Vm): void {
    if (vm._isBeingDestroyed || mayBeSpared(vm)) return
    if (isLockstep(vm)) {
      if (this.passed.length) this.passed.splice(0).forEach((plain) => this.begin(plain))
      this.begin(vm)
    } else {
      this.passed.push(vm)
    }
    this.visitChildren(vm)
  }

  /** As on Vue 3, the hidden pages go first. */
  private visitPages(pages: Vue2Vm[], shown?: Vue2Vm): void {
    for (const page of pages) if (page !== shown) this.visitComponent(page)
    if (!shown || !pages.includes(shown)) return
    deactivateBeforeDestroy(shown)
    this.visitComponent(shown)
  }

  private begin(vm: Vue2Vm): void {
    // An earlier hook may have destroyed it by hand.
    if (vm._isBeingDestroyed) return
    runFirstHalf(vm)
    this.begun.push(vm)
  }
}

/** Call when a patch is removing `vnode`. */
export function beginRemoval(vnode: VNode): void {
  const teardown = new Teardown()
  teardown.visitVNode(vnode)
  teardown.finish()
}

/** Call when the `$destroy` of `vm` turns to its children. */
export function beginChildren(vm: Vue2Vm): void {
  const teardown = new Teardown()
  teardown.visitChildren(vm)
  teardown.finish()
}

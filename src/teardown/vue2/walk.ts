// Decides which components of a removed tree begin their teardown early, and in what order.
import type { VNode, Vue2Vm } from '../../internals/vue2'
import { awaitSecondHalf, runFirstHalf } from './halves'

/** `<transition>` and `<keep-alive>` come and go with what they wrap. */
export const isLockstep = (vm: Vue2Vm): boolean => vm.$options.lockstep === 'vue3' || !!vm.$options.abstract

export function beginTeardown(tree: VNode): void {
  const begun: Vue2Vm[] = []
  const visit = (vnode?: VNode): void => {
    const vm = vnode?.componentInstance
    if (!vm) return vnode?.children?.forEach(visit)
    if (vm._isBeingDestroyed) return
    if (isLockstep(vm)) {
      runFirstHalf(vm)
      begun.push(vm)
    }
    visit(vm._vnode)
  }
  visit(tree)
  begun.forEach(awaitSecondHalf)
}

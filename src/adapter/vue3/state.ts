// Vue 3 has no public way to ask how far an instance has come.
import type { Phase } from '../../phases'
import type { Vm, Vue3Scope } from '../types'

export const scopeOf = (vm: Vm): Vue3Scope => vm.$.scope

export const isMounted = (vm: Vm): boolean => vm.$.isMounted

/** Whether `<KeepAlive>` hides the component or one of its ancestors. */
export function isHidden(vm: Vm): boolean {
  for (let instance: Vm['$'] | null = vm.$; instance; instance = instance.parent) {
    if (instance.isDeactivated) return true
  }
  return false
}

/** Whether a phase that happens once has begun, so that a new hook would miss it. */
export function hasBegun({ $: instance }: Vm, phase: Phase): boolean {
  if (phase === 'beforeMount') return !!instance.subTree
  return phase === 'mounted' ? instance.isMounted : instance.isUnmounted
}

// Vue 2 has no public way to ask how far an instance has come.
import type { Phase } from '../../phases'
import type { Vm, Vue2Scope } from '../types'

export const scopeOf = (vm: Vm): Vue2Scope => vm._scope

export const isMounted = (vm: Vm): boolean => vm._isMounted

/** Whether `<keep-alive>` hides the component or one of its ancestors. */
export const isHidden = (vm: Vm | undefined): boolean => !!vm && (vm._inactive || isHidden(vm.$parent))

/** Whether a phase that happens once has begun, so that a new hook would miss it. */
export function hasBegun(vm: Vm, phase: Phase): boolean {
  // `$el` is assigned just before `beforeMount`, and its `__vue__` is cleared just after `destroyed`.
  if (phase === 'beforeMount') return '$el' in vm
  return phase === 'mounted' ? vm._isMounted : vm._isDestroyed && !vm.$el?.__vue__
}

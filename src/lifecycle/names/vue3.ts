import { hooksIn, type Definition, type Options } from '../../internals/definition'
import { isFunction, noop, unique } from '../../internals/utils'
import { fullChain, isCompat, mergedOptions, type Vue3Vm } from '../../internals/vue3'
import { DEBUG_PHASES, TEARDOWN_PHASES } from '../../internals/phases'
import { keepDelegates } from './translate'

/** Vue 3 keeps all that goes into an instance. */
export const installNames = noop

export function settleNames(vm: Vue3Vm, merged: Options, chain: Options[]): void {
  keepDelegates(merged, chain)
  if (!isCompat(vm)) return
  // @vue/compat may run the old names as well.
  for (const { name, vue2Name } of TEARDOWN_PHASES) {
    const others = hooksIn(merged, vue2Name).filter((hook) => !hooksIn(merged, name).includes(hook))
    merged[vue2Name] = others.length > 1 ? others : others[0]
  }
}

/** Vue 3 keeps only the last of a chain. */
export function mergeDebugHooks(vm: Vue3Vm): void {
  const merged = mergedOptions(vm)
  if (merged.lockstep === 'native') return
  for (const { name } of DEBUG_PHASES) {
    if (isFunction(merged[name]))
      merged[name] = unique(fullChain(vm).flatMap((options) => hooksIn(options, name)))
  }
}

export const globalMixinsOf = (vm: Vue3Vm): Definition[] => vm.$.appContext.mixins

export const definitionsOf = (vm: Vue3Vm): Definition[] => [vm.$.type]

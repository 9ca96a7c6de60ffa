import * as vue from 'vue-demi'
import { checkFunction } from '../../internals/arguments'
import { isDev, warn } from '../../internals/dev'
import { hasBegun, isAlive, publicInstance } from '../../internals/instance'
import { currentVm, resolveTarget, warnNoComponent, type HookTarget } from '../../internals/target'
import { noop, type Callback, type Stop } from '../../internals/utils'
import type { Hook, Vm } from '../../internals/vm'
import { alignPhase } from '../order'
import {
  BEFORE_MOUNT,
  DEACTIVATED,
  ERROR_CAPTURED,
  hookNameOf,
  MOUNTED,
  UNMOUNTED,
  type Phase,
} from '../../internals/phases'
import { addHook, removeHook } from './lists'
import type { NativeHook } from './nativeHook'

/**
 * Makes the `on…` function of `phase`. This is the one way in which a Composition hook gets into Vue.
 * Where the majors pass different arguments, `convert` makes them the same.
 */
export function createHook(phase: Phase, native: NativeHook, convert?: (args: unknown[]) => unknown[]) {
  return (given: Callback, target?: HookTarget): Stop => {
    let callback = given as Hook
    const vm = resolveHookTarget(isDev ? hookNameOf(phase) : '', callback, target)
    if (!vm) return noop
    if (isDev && !callback.hidden && isTooLate(phase, vm)) {
      warn(
        `${hookNameOf(phase)} was called too late to run: the component is past that phase. Call it in setup().`,
      )
    }

    alignPhase(vm, phase)
    const self = publicInstance(vm)
    // Each registration gets a new function, because Vue 2's `dedupeHooks` drops a function that is in the list
    // already.
    const entry = addHook(
      vm,
      phase,
      (...args) => callback.apply(self, convert ? convert(args) : args),
      native,
    )
    if (isDev) entry.hidden = callback.hidden

    return () => {
      callback = noop
      if (isDev) entry.hidden = true
      // Vue may be in the middle of this list, and would skip a hook if it shrank now.
      vue.nextTick(() => removeHook(vm, phase, entry))
    }
  }
}

/** Checks the arguments of the hook function `name`, and returns the component to hook, if there is one. */
export function resolveHookTarget(name: string, callback: unknown, target?: HookTarget): Vm | undefined {
  checkFunction(callback, 'callback')
  const vm = resolveTarget(target)
  if (isDev && !vm)
    warnNoComponent(name, 'Call it in setup(), before any await, or pass the component as its target.')
  return vm
}

function isTooLate(phase: Phase, vm: Vm): boolean {
  if (isAlive(vm)) return (phase === BEFORE_MOUNT || phase === MOUNTED) && hasBegun(vm, phase)
  // Once teardown has begun, only these three phases can still run.
  if (![UNMOUNTED, DEACTIVATED, ERROR_CAPTURED].includes(phase)) return true
  return hasBegun(vm, UNMOUNTED) || currentVm() === vm
}

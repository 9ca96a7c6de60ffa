import * as vue from 'vue-demi'
import { addHook, hasBegun, hooksOf, isAlive, type Hook, type NativeRegister, type Vm } from '../adapter'
import {
  BEFORE_MOUNT,
  DEACTIVATED,
  ERROR_CAPTURED,
  hookNameOf,
  MOUNTED,
  UNMOUNTED,
  type Phase,
} from '../phases'
import { checkCallback } from '../internals/arguments'
import { noop, remove, warn, type Callback, type Stop } from '../internals/utils'
import { resolveTarget, warnNoComponent, type HookTarget } from '../internals/target'

/**
 * Makes the `on…` function of `phase`. This is the one way in which a Composition hook gets into Vue.
 * Where the majors pass different arguments, `convert` makes them the same.
 */
export const createHook =
  (phase: Phase, native: NativeRegister, convert?: (...args: never[]) => unknown[]) =>
  (callback: Callback, target?: HookTarget): Stop => {
    checkCallback(callback)
    const vm = resolveTarget(target)
    if (process.env.NODE_ENV !== 'production') warnIfUseless(phase, vm, callback as Hook)
    if (!vm) return noop

    // A new function each time, or Vue 2 would drop a second registration.
    const entry = addHook(
      vm,
      phase,
      (...args) => callback.apply(vm, (convert?.(...(args as never[])) || args) as never[]),
      native,
    )
    if (process.env.NODE_ENV !== 'production') entry.hidden = (callback as Hook).hidden

    return () => {
      callback = noop
      if (process.env.NODE_ENV !== 'production') entry.hidden = true
      // Vue may be in the middle of this list, and would skip a hook if it shrank now.
      vue.nextTick(() => remove(hooksOf(vm, phase), entry))
    }
  }

function warnIfUseless(phase: Phase, vm: Vm | undefined, callback: Hook): void {
  const name = hookNameOf(phase)
  if (!vm) {
    warnNoComponent(name, 'Call it in setup(), before any await, or pass the component as its target.')
  } else if (!callback.hidden && isTooLate(phase, vm)) {
    warn(`${name} was called too late to run: the component is past that phase. Call it in setup().`)
  }
}

function isTooLate(phase: Phase, vm: Vm): boolean {
  if (isAlive(vm)) return (phase === BEFORE_MOUNT || phase === MOUNTED) && hasBegun(vm, phase)
  // Teardown has begun, and only these three are still to come.
  if (![UNMOUNTED, DEACTIVATED, ERROR_CAPTURED].includes(phase)) return true
  return hasBegun(vm, UNMOUNTED) || (vue.getCurrentInstance()?.proxy as unknown) === vm
}

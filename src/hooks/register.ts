import { getCurrentInstance, nextTick } from 'vue-demi'
import { addHook, hasBegun, hooksOf, scopeOf, type Hook, type NativeRegister, type Vm } from '../adapter'
import type { Phase } from '../phases'
import { assertFunction, noop, warn, type Callback, type Stop } from '../shared'
import { resolveTarget, warnNoComponent, type HookTarget } from './target'

/** The one way in which a Composition hook gets into Vue. */
export function registerHook(
  phase: Phase,
  native: NativeRegister,
  callback: Callback | undefined,
  target?: HookTarget,
): Stop {
  assertFunction(callback, 'callback')
  const vm = resolveTarget(target)
  if (process.env.NODE_ENV !== 'production') warnIfUseless(phase, vm, callback as Hook)
  if (!vm) return noop

  // A new function each time, or Vue 2 would drop a second registration.
  const entry = addHook(vm, phase, (...args) => callback?.apply(vm, args as never[]), native)
  entry.hidden = (callback as Hook).hidden

  return () => {
    callback = undefined
    entry.hidden = true
    // Vue may be in the middle of this list, and would skip a hook if it shrank now.
    nextTick(() => {
      const hooks = hooksOf(vm, phase)!
      const index = hooks?.indexOf(entry)
      if (index >= 0) hooks.splice(index, 1)
    })
  }
}

function warnIfUseless(phase: Phase, vm: Vm | undefined, callback: Hook): void {
  const name = `on${phase[0].toUpperCase()}${phase.slice(1)}`
  if (!vm) {
    warnNoComponent(name, 'Call it in setup(), before any await, or pass the component as its target.')
  } else if (!callback.hidden && isTooLate(phase, vm)) {
    warn(`${name} was called too late to run: the component is past that phase. Call it in setup().`)
  }
}

function isTooLate(phase: Phase, vm: Vm): boolean {
  if (scopeOf(vm).active) return (phase === 'beforeMount' || phase === 'mounted') && hasBegun(vm, phase)
  // Teardown has begun, and only these three are still to come.
  if (!['unmounted', 'deactivated', 'errorCaptured'].includes(phase)) return true
  return hasBegun(vm, 'unmounted') || (getCurrentInstance()?.proxy as unknown) === vm
}

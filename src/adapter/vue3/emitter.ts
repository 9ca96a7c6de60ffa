// Fires a phase's event after the component's own hooks, as Vue 2 does.
import type { Phase } from '../../phases'
import { attempt } from '../../shared'
import { hide } from '../hidden'
import type { Listener, Vm } from '../types'
import { reportError } from './errors'
import { addHook } from './hooks'
import { LIST_KEYS } from './lists'
import { NATIVE_HOOKS } from './natives'

/** The live list of an event's listeners. A component pays for an event only once it is asked for. */
export function listenersOf(vm: Vm, phase: string): Listener[] {
  const instance = vm.$
  const all = (instance._lockstepListeners ||= {})
  if (!all[phase] && phase !== 'created') {
    const attach = hide(() => attachEmitter(vm, phase as Phase))
    // Until mounting begins, Vue has the Options hooks still to add.
    if (instance.effect) attach()
    else (instance.bm ||= []).push(attach)
  }
  return (all[phase] ||= [])
}

export function emit(vm: Vm, phase: string): void {
  const listeners = vm.$._lockstepListeners?.[phase]
  for (const listener of listeners ? [...listeners] : []) {
    const index = listeners!.indexOf(listener)
    if (listener.once && index >= 0) listeners!.splice(index, 1)
    attempt(
      () => listener.callback.call(vm),
      // Vue has no `onCreated` to report through.
      (error) => reportError(vm, phase === 'created' ? 'beforeMount' : (phase as Phase), error),
    )
  }
}

function attachEmitter(vm: Vm, phase: Phase): void {
  const key = LIST_KEYS[phase]
  const emitter = hide(addHook(vm, phase, () => emit(vm, phase), NATIVE_HOOKS[phase]!))
  const own = vm.$[key]!
  // Hooks that are registered from now on go in ahead of the emitter.
  own.push = (hook) => (own.splice(-1, 0, hook), own.length)

  // A kept-alive ancestor got the emitter at the front of its list, ahead of the component's hooks.
  for (let ancestor = phase.endsWith('activated') && vm.$.parent; ancestor; ancestor = ancestor.parent!) {
    const hooks = ancestor[key]
    if (hooks?.indexOf(emitter) === 0) {
      hooks.shift()
      hooks.splice(hooks.map((hook) => own.includes(hook)).lastIndexOf(true) + 1, 0, emitter)
    }
  }
}

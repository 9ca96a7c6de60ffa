// Fires a phase's event after the component's own hooks, as Vue 2 does.
import * as vue from 'vue-demi'
import { PHASES, type Phase } from '../../phases'
import { remove } from '../../internals/utils'
import { guard } from '../../internals/errors'
import { hide } from '../../internals/hidden'
import type { Listener, Vm } from '../../internals/types'
import { addHook } from '../../hooks/vue3'

/** The live list of an event's listeners. A component pays for an event only once it is asked for. */
export const listenersOf = (vm: Vm, phase: Phase): Listener[] => {
  const events = (vm.$._lockstepEvents ||= new Map())
  if (!events.has(phase)) {
    events.set(phase, [])
    const attach = hide(() => attachEmitter(vm, phase))
    // Until mounting begins, Vue has the Options hooks still to add.
    if (vm.$.effect) attach()
    else (vm.$.bm ||= []).push(attach)
  }
  return events.get(phase)!
}

export const emit = (vm: Vm, phase: Phase): void => {
  const listeners = vm.$._lockstepEvents?.get(phase)
  listeners?.slice().forEach((listener) => {
    const [callback, once] = listener
    if (once) remove(listeners, listener)
    guard(vm, () => callback.call(vm))
  })
}

const attachEmitter = (vm: Vm, phase: Phase): void => {
  // In the order of `PHASES`. `created` has no Composition hook, and is fired as an option.
  const register = [
    vue.onBeforeMount,
    vue.onMounted,
    vue.onBeforeUpdate,
    vue.onUpdated,
    vue.onBeforeUnmount,
    vue.onUnmounted,
    vue.onActivated,
    vue.onDeactivated,
  ][PHASES.indexOf(phase)]
  if (!register) return

  const emitter = hide(addHook(vm, phase, () => emit(vm, phase), register))
  const hooks = vm.$[phase.code as 'm']!
  // Hooks that are registered from now on go in ahead of the emitter.
  hooks.tail = 1
  hooks.push = (hook) => hooks.splice(-1, 0, hook) as never

  // A kept-alive ancestor got a copy of the emitter, at the front of its list.
  for (let ancestor = vm.$.parent; ancestor; ancestor = ancestor.parent) {
    const copies = ancestor[phase.code as 'a']
    if (remove(copies, emitter))
      copies!.splice(copies!.map((hook) => hooks.includes(hook)).lastIndexOf(true) + 1, 0, emitter)
  }
}

// Fires a phase's event after the component's own hooks, as Vue 2 does.
import * as vue from 'vue-demi'
import { addHook, type NativeHook } from '../../hooks'
import { hide } from '../../../internals/hidden'
import { remove } from '../../../internals/utils'
import type { Hook } from '../../../internals/vm'
import { keptAliveAncestors, type Instance } from '../../../internals/vue3'
import { ACTIVATED, isKeepAlivePhase, type Phase, type PhaseCode } from '../../../internals/phases'
import { joinFirstActivation } from './activation'
import { addListener, eventOf, eventsOf, notify, type Listener } from './listeners'

interface Emitting {
  register: NativeHook
  /**
   * For each phase, the last hook list that Vue runs while the phase's own list can still be reordered. Vue queues a
   * copy of some lists, so a later change would be lost.
   */
  reorderIn: PhaseCode
}

const emittingOf = (phase: Phase): Emitting | undefined =>
  (
    ({
      bm: { register: vue.onBeforeMount, reorderIn: 'bm' },
      m: { register: vue.onMounted, reorderIn: 'bm' },
      bu: { register: vue.onBeforeUpdate, reorderIn: 'bu' },
      u: { register: vue.onUpdated, reorderIn: 'bu' },
      bum: { register: vue.onBeforeUnmount, reorderIn: 'bum' },
      um: { register: vue.onUnmounted, reorderIn: 'bum' },
      a: { register: vue.onActivated, reorderIn: 'a' },
      da: { register: vue.onDeactivated, reorderIn: 'da' },
    }) as Partial<Record<PhaseCode, Emitting>>
  )[phase.code]

export function listenForPhase(instance: Instance, phase: Phase, listener: Listener): void {
  const event = eventOf(phase)
  if (!eventsOf(instance).has(event)) {
    const attach = hide(() => attachEmitter(instance, phase))
    // Until mounting begins, Vue has the Options hooks still to add.
    if (instance.effect) attach()
    else (instance.bm ||= []).push(attach)
  }
  addListener(instance, event, listener)
}

function attachEmitter(instance: Instance, phase: Phase): void {
  const emitting = emittingOf(phase)
  if (!emitting) return
  const fire = (): void => notify(instance, eventOf(phase))
  const ownHooks = [...(instance[phase.code] ?? [])]

  // Hooks may be registered after the one that fires the event. This hook runs earlier, and moves that one to the end
  // again.
  const keepLast = hide(() => {
    const hooks = instance[phase.code]
    if (remove(hooks, emitter)) hooks!.push(emitter)
  })
  ;(instance[emitting.reorderIn] ||= []).push(keepLast)
  const emitter = hide(addHook(instance.proxy, phase, fire, emitting.register))

  if (isKeepAlivePhase(phase)) placeCopies(instance, phase, emitter, ownHooks)
  if (phase === ACTIVATED) joinFirstActivation(instance, fire)
}

/** Each kept-alive ancestor got a copy of the emitter, ahead of its copies of the instance's own hooks. */
function placeCopies(instance: Instance, phase: Phase, emitter: Hook, ownHooks: Hook[]): void {
  if (!ownHooks.length) return
  for (const ancestor of keptAliveAncestors(instance)) {
    const copies = ancestor[phase.code]
    if (!copies || !remove(copies, emitter)) continue
    const last = Math.max(...ownHooks.map((hook) => copies.indexOf(hook)))
    copies.splice(last + 1, 0, emitter)
  }
}

// Vue 3 appends the Options hooks to the lists of Composition hooks. Before any of them runs, they move to the front.
import { claim, ORDER } from '../../internals/claims'
import { hooksIn } from '../../internals/definition'
import { hide } from '../../internals/hidden'
import { noop } from '../../internals/utils'
import type { Hook } from '../../internals/vm'
import {
  cachedOptions,
  keptAliveAncestors,
  reserveLists,
  runAfterOptions,
  type Instance,
  type Vue3Vm,
} from '../../internals/vue3'
import { isKeepAlivePhase, type Phase } from '../../internals/phases'
import { phasesToOrder } from './phases'

export function alignOrder({ $: instance }: Vue3Vm): void {
  const options = cachedOptions(instance)
  reserveLists(instance)
  if (options.lockstep !== 'vue2' || !claim(instance, ORDER)) return

  let isDone = false
  const moveAll: Hook = hide(() => {
    if (isDone) return
    isDone = true
    for (const phase of phasesToOrder(options, instance.a || instance.da)) {
      const hooks = instance[phase.code]
      if (!hooks) continue
      // The running hook is first in some lists, and must stay there.
      const front = hooks.indexOf(moveAll) + 1
      hooksIn(options, phase.name).forEach(() => moveLastTo(hooks, front))
      if (isKeepAlivePhase(phase)) copyOrderUp(instance, phase, hooks)
    }
  })
  runAfterOptions(instance, moveAll)
}

/** Every phase has Vue 3's order already. */
export const alignPhase = noop

/** In place, as Vue is running one list and already holds others. `splice` and `unshift` are much slower. */
function moveLastTo(hooks: Hook[], index: number): void {
  const last = hooks.pop()!
  for (let from = hooks.length - 1; from >= index; from--) hooks[from + 1] = hooks[from]
  hooks[index] = last
}

/**
 * A kept-alive ancestor runs copies of `hooks` from its own list, where Vue has just put them, back to front. A hook
 * that was added without Vue's `registerKeepAliveHook` has no copy, and must not get one.
 */
function copyOrderUp(instance: Instance, phase: Phase, hooks: Hook[]): void {
  for (const ancestor of keptAliveAncestors(instance)) {
    const copies = ancestor[phase.code] ?? []
    const places = hooks.map((hook) => copies.indexOf(hook))
    const copied = hooks.filter((_, index) => places[index] !== -1)
    const placesInOrder = places.filter((place) => place !== -1).sort((a, b) => a - b)
    placesInOrder.forEach((place, index) => (copies[place] = copied[index]))
  }
}

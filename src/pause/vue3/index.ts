// `effect.pause()` exists only from 3.5, and holds neither a job that is already
// queued nor the parent's patch. These gates are at the points where work starts.
import type { Vue3Vm } from '../../internals/vue3'
import type { Gates } from '../gates'
import type { Hold } from '../pause'
import { gateRender, type HeldRender } from './render'
import { effectsOf, gateWatcher } from './watchers'

export const ownerOf = (vm: Vue3Vm): object => vm.$

export function createHold({ $: instance }: Vue3Vm, gates: Gates): Hold {
  let render: HeldRender | undefined

  return {
    gateEffects() {
      for (const effect of effectsOf(instance.scope)) {
        if (effect.computed || !gates.isNew(effect)) continue
        if (effect === instance.effect) render = gateRender(instance, gates)
        else gateWatcher(effect, gates)
      }
    },
    resume() {
      render?.catchUp(gates.open)
      gates.open()
    },
  }
}

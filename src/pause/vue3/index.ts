// `effect.pause()` exists only from 3.5, and holds neither a job that is already
// queued nor the parent's patch. These gates are at the points where work starts.
import { isDev, warn } from '../../internals/dev'
import { isVapor, type Vue3Vm } from '../../internals/vue3'
import type { Gates } from '../gates'
import type { Hold } from '../pause'
import { gateRender, type HeldRender } from './render'
import { slotHostsOf } from './slots'
import { effectsOf, gateWatcher } from './watchers'

export const ownerOf = (vm: Vue3Vm): object => vm.$

export function createHold({ $: instance }: Vue3Vm, gates: Gates): Hold {
  // Parents come before their children.
  const renders: HeldRender[] = []

  return {
    gateEffects() {
      for (const effect of effectsOf(instance.scope)) {
        if (effect.computed || !gates.isNew(effect)) continue
        if (effect === instance.effect) renders.unshift(gateRender(instance, gates))
        else gateWatcher(effect, gates)
      }
    },
    gateSlotHosts() {
      if (isDev && isVapor(instance)) {
        warn(
          'In a Vapor component, interruptReactive cannot hold the rows of a v-for, slot content or props. They go on updating.',
        )
      }
      for (const host of slotHostsOf(instance)) {
        if (host.effect && gates.isNew(host.effect)) renders.push(gateRender(host, gates))
      }
    },
    resume() {
      for (const render of renders) render.catchUp(gates.open)
      gates.open()
    },
  }
}

// `effect.pause()` exists only from 3.5, and holds neither a job that is already
// queued nor the parent's patch. These gates are at the points where work starts.
import * as vue from 'vue-demi'
import { isDev, warn } from '../../internals/dev'
import type { Stop } from '../../internals/utils'
import { isVapor, runAsCurrent, type Instance, type Vue3Vm } from '../../internals/vue3'
import type { Gates, Hold } from '../gates'
import { beforeNextRender, gateRender, type HeldRender, type Watch } from './render'
import { slotHostsOf } from './slots'
import { effectsOf, gateWatcher } from './watchers'

export const ownerOf = (vm: Vue3Vm): object => vm.$

export function createHold({ $: instance }: Vue3Vm, gates: Gates): Hold {
  const watch: Watch = (getter, callback) => {
    let stop: Stop
    runAsCurrent(instance, () => (stop = vue.watch(getter, callback)))
    return stop!
  }
  return holdInstance(instance, gates, gateWatcher, watch)
}

/** For a component of `vue-lockstep/vue` on 2.7, where `vue.watch` would be the host's. */
export const createGuestHold = ({ $: instance }: Vue3Vm, gates: Gates, gateGuestWatcher: GateWatcher): Hold =>
  holdInstance(instance, gates, gateGuestWatcher, (instance.proxy as Vue3Vm & { $watch: Watch }).$watch)

type GateWatcher = (effect: never, gates: Gates) => void

function holdInstance(instance: Instance, gates: Gates, gateOne: GateWatcher, watch: Watch): Hold {
  // Parents come before their children.
  const renders: HeldRender[] = []

  return {
    gateEffects() {
      for (const effect of effectsOf(instance.scope)) {
        if (effect.computed || !gates.isNew(effect)) continue
        if (effect === instance.effect) renders.unshift(gateRender(instance, gates))
        else gateOne(effect as never, gates)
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
      for (const render of renders) render.catchUp(() => beforeNextRender(watch, gates.open))
      gates.open()
    },
  }
}

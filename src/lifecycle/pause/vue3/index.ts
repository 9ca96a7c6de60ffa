// `effect.pause()` exists only from 3.5, and stops neither a job that is already queued nor the parent's patch. So the
// members through which that work starts are overridden.
import * as vue from 'vue-demi'
import { isDev, warn } from '../../../internals/dev'
import type { Stop } from '../../../internals/utils'
import { isVapor, runAsCurrent, type Instance, type Vue3Vm } from '../../../internals/vue3'
import type { Overrides, Hold } from '../overrides'
import { beforeNextRender, holdRender, type HeldRender, type Watch } from './render'
import { slotRenderersOf } from './slots'
import { effectsOf, holdWatcher } from './watchers'

export const ownerOf = (vm: Vue3Vm): object => vm.$

export function createHold({ $: instance }: Vue3Vm, overrides: Overrides): Hold {
  const watch: Watch = (getter, callback) => {
    let stop: Stop
    runAsCurrent(instance, () => (stop = vue.watch(getter, callback)))
    return stop!
  }
  return holdInstance(instance, overrides, holdWatcher, watch)
}

/** For a component of `vue-lockstep/vue` on 2.7, where `vue.watch` would be the host's. */
export const createGuestHold = (
  { $: instance }: Vue3Vm,
  overrides: Overrides,
  holdGuestWatcher: HoldWatcher,
): Hold =>
  holdInstance(instance, overrides, holdGuestWatcher, (instance.proxy as Vue3Vm & { $watch: Watch }).$watch)

type HoldWatcher = (effect: never, overrides: Overrides) => void

function holdInstance(instance: Instance, overrides: Overrides, holdOne: HoldWatcher, watch: Watch): Hold {
  // Parents come before their children.
  const renders: HeldRender[] = []

  return {
    gateEffects() {
      for (const effect of effectsOf(instance.scope)) {
        if (effect.computed || !overrides.isNew(effect)) continue
        if (effect === instance.effect) renders.unshift(holdRender(instance, overrides))
        else holdOne(effect as never, overrides)
      }
    },
    gateSlotHosts() {
      if (isDev && isVapor(instance)) {
        warn(
          'In a Vapor component, interruptReactive cannot hold the rows of a v-for, slot content or props. They go on updating.',
        )
      }
      for (const renderer of slotRenderersOf(instance)) {
        if (renderer.effect && overrides.isNew(renderer.effect)) renders.push(holdRender(renderer, overrides))
      }
    },
    resume() {
      for (const render of renders) render.catchUp(() => beforeNextRender(watch, overrides.removeAll))
      overrides.removeAll()
    },
  }
}

import { probeConstructor } from '../../internals/probes/ofVue2'
import { createWatcher } from '../../internals/vue2Watcher'
import type { Vue2Constructor } from '../vue2Types'
import { probeEffects } from './effect'
import { findVue2 } from './guestVue'
import { keepHooksBehindIslands } from './postJobs'
import { connectReactivity, type DepClass, type TrackedWatcher } from './reactivity'
import { rendererFor } from './renderer'
import { moveToVue3Queue, type QueuedWatcher } from './scheduler'

let prepared: Vue2Constructor | undefined

function prepare(Vue: Vue2Constructor & { isLockstepGuest?: true }): Vue2Constructor {
  if (Vue.isLockstepGuest) return Vue
  probeEffects()
  probeConstructor(Vue)
  Vue.isLockstepGuest = true
  // Vue 2 exports neither `Dep` nor `Watcher`.
  const Dep = Vue.util.defineReactive({}, 'any', 0).constructor as DepClass
  const watcher: TrackedWatcher & QueuedWatcher = Object.getPrototypeOf(createWatcher(Vue.prototype, Dep))
  connectReactivity(Vue, Dep, watcher)
  if (typeof document === 'undefined') return Vue
  // Until 3.5, `render` runs all post jobs, so it is not called later, in the middle of a patch.
  rendererFor()
  moveToVue3Queue(Vue, Dep, watcher)
  keepHooksBehindIslands(Vue)
  return Vue
}

/** Vue 2, with all that it needs to run inside Vue 3. */
export const prepareVue2 = (): Vue2Constructor => (prepared ??= prepare(findVue2()))

// A component of Vue 2 gets its new props and renders in one flush of Vue 2's. Only a watcher in that queue runs between.
import * as vue from 'vue-demi'
import type { Vue3Instance } from '../../vue3Types'
import { findVue2 } from '../guestVue'
import { runVue3 } from '../reactivity'

/** The options for a watcher of Vue 3's that is being made, which runs ahead of the current component's render. */
export function withVue2Timing(options: vue.WatchOptions = {}): vue.WatchOptions {
  const instance = vue.getCurrentInstance() as Vue3Instance | null
  // The watcher of a store outlives the component. And 3.6 takes no scheduler.
  const isOfVue2Component = instance?.isVue2Instance && vue.getCurrentScope() === instance.scope
  if (!isOfVue2Component || (options.flush ?? 'pre') !== 'pre' || !vue.version.startsWith('3.5.'))
    return options

  const vm = instance.proxy as { $watch(getter: () => unknown, callback: () => void): void }
  const turn = findVue2().observable({ job: undefined as (() => void) | undefined, count: 0 })
  let count = 0
  vm.$watch(
    () => turn.count,
    () => runVue3(turn.job!),
  )
  function scheduler(job: () => void, isFirstRun: boolean): void {
    if (isFirstRun) job()
    else Object.assign(turn, { job, count: ++count })
  }
  // With `flush: 'sync'`, Vue's `doWatch` keeps the scheduler that it is given.
  return { ...options, flush: 'sync', scheduler } as vue.WatchOptions
}

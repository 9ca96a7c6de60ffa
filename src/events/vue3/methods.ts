// `$on`, `$once` and `$off`, for hook events.
import { check, checkFunction } from '../../internals/arguments'
import { hide } from '../../internals/hidden'
import { remove, toArray } from '../../internals/utils'
import type { Hook } from '../../internals/vm'
import type { Vue3App, Vue3Vm } from '../../internals/vue3'
import type { Phase } from '../../phases'
import { phaseOfEvent } from '../names'
import { eventOf, eventsOf } from './listeners'
import { listenForPhase } from './phases'

export function installMethods({ config: { globalProperties } }: Vue3App): void {
  // An app that brought its own keeps them.
  if (globalProperties.$on) return
  globalProperties.$on = createSubscribe({ once: false })
  globalProperties.$once ||= createSubscribe({ once: true })
  globalProperties.$off ||= unsubscribe
}

function createSubscribe({ once }: { once: boolean }): Hook {
  return hide(function (this: Vue3Vm, events: string | string[], callback: Hook) {
    checkFunction(callback, 'callback')
    for (const phase of phasesOf(events)) listenForPhase(this.$, phase, { callback, once })
    return this
  })
}

function unsubscribe(this: Vue3Vm, events?: string | string[], callback?: Hook): Vue3Vm {
  const all = eventsOf(this.$)
  for (const event of events ? phasesOf(events).map(eventOf) : all.keys()) {
    const listeners = all.get(event) ?? []
    // As on Vue 2: the latest registration of the callback, or else every listener.
    if (callback) remove(listeners, listeners.filter((listener) => listener.callback === callback).pop())
    else listeners.length = 0
  }
  return this
}

function phasesOf(events: string | string[]): Phase[] {
  return toArray(events).map((event) => {
    const phase = phaseOfEvent(event)
    check(phase, 'event', "a hook event such as 'hook:mounted'")
    return phase
  })
}

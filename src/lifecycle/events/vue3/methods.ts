// Vue 2's `$on`, `$once` and `$off`.
import { checkFunction } from '../../../internals/arguments'
import { hide } from '../../../internals/hidden'
import { remove } from '../../../internals/utils'
import type { Hook } from '../../../internals/vm'
import type { Vue3App, Vue3Vm } from '../../../internals/vue3'
import { phaseOfEvent } from '../names'
import { hearEmit } from './emit'
import { addListener, eventsOf, keyOf } from './listeners'
import { listenForPhase } from './phases'

type Events = string | string[]

export function installMethods({ config: { globalProperties } }: Vue3App): void {
  // An app that brought its own keeps them.
  if (globalProperties.$on) return
  globalProperties.$on = createSubscribe({ once: false })
  globalProperties.$once ||= createSubscribe({ once: true })
  globalProperties.$off ||= unsubscribe
}

function createSubscribe({ once }: { once: boolean }): Hook {
  return hide(function (this: Vue3Vm, events: Events, callback: Hook) {
    checkFunction(callback, 'callback')
    hearEmit(this.$)
    for (const event of [events].flat()) {
      const phase = phaseOfEvent(event)
      if (phase) listenForPhase(this.$, phase, { callback, once })
      else addListener(this.$, event, { callback, once })
    }
    return this
  })
}

function unsubscribe(this: Vue3Vm, ...args: [events?: Events, callback?: Hook]): Vue3Vm {
  const [events = [], callback] = args
  const all = eventsOf(this.$)
  for (const event of args.length ? [events].flat().map(keyOf) : all.keys()) {
    const listeners = all.get(event) ?? []
    // The latest registration of the callback, or else every listener.
    if (callback) remove(listeners, listeners.filter((listener) => listener.callback === callback).pop())
    else listeners.length = 0
  }
  return this
}

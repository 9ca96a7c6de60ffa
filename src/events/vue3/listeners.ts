// Who listens for what on each instance.
import { guard } from '../../internals/instance'
import { remove } from '../../internals/utils'
import type { Hook } from '../../internals/vm'
import type { Instance } from '../../internals/vue3'
import type { Phase } from '../../phases'

export interface Listener {
  callback: Hook
  once?: boolean
}

const events = /* @__PURE__ */ new WeakMap<Instance, Map<string, Listener[]>>()

/** The one name under which all spellings of a phase's event are kept. */
export const eventOf = (phase: Phase): string => `hook:${phase.name}`

/** The live lists of listeners. An event stays in the map once it has been listened for. */
export function eventsOf(instance: Instance): Map<string, Listener[]> {
  if (!events.has(instance)) events.set(instance, new Map())
  return events.get(instance)!
}

export function notify(instance: Instance, event: string, args: unknown[] = []): void {
  const listeners = events.get(instance)?.get(event)
  if (!listeners) return
  // A copy, since a listener may add and remove others.
  for (const listener of [...listeners]) {
    if (listener.once) remove(listeners, listener)
    guard(instance.proxy, () => listener.callback.apply(instance.proxy, args))
  }
}

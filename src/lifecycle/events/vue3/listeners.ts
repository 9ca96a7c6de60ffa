// The listeners of `$on` and `$once`, for each instance.
import { guard } from '../../../internals/instance'
import { remove } from '../../../internals/utils'
import type { Hook } from '../../../internals/vm'
import type { Instance } from '../../../internals/vue3'
import type { Phase } from '../../../internals/phases'
import { phaseOfEvent } from '../names'

export interface Listener {
  callback: Hook
  once?: boolean
  /** Set on a listener that passes a hook event on to the parent's template. */
  tellsParent?: boolean
}

const events = /* @__PURE__ */ new WeakMap<Instance, Map<string, Listener[]>>()

/** The one name under which all spellings of a phase's event are kept. */
export const eventOf = (phase: Phase): string => `hook:${phase.name}`

export function keyOf(event: string): string {
  const phase = phaseOfEvent(event)
  return phase ? eventOf(phase) : event
}

/** The live lists of listeners. An event stays in the map once it has been listened for. */
export function eventsOf(instance: Instance): Map<string, Listener[]> {
  if (!events.has(instance)) events.set(instance, new Map())
  return events.get(instance)!
}

export function addListener(instance: Instance, event: string, listener: Listener): void {
  const all = eventsOf(instance)
  if (!all.has(event)) all.set(event, [])
  all.get(event)!.push(listener)
}

export function notify(
  instance: Instance,
  event: string,
  args: unknown[] = [],
  isMeant: (listener: Listener) => boolean = () => true,
): void {
  const listeners = events.get(instance)?.get(event)
  if (!listeners) return
  // A copy, since a listener may add and remove others.
  for (const listener of listeners.filter(isMeant)) {
    if (listener.once) remove(listeners, listener)
    guard(instance.proxy, () => listener.callback.apply(instance.proxy, args))
  }
}

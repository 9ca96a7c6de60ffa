// The DOM events of Test Utils 2's wrappers, in the terms of Test Utils 1.
import { declaredEvents, type Options } from '../../../internals/definition'
import type { Data } from '../../../internals/utils'

const SYSTEM_KEYS = ['ctrl', 'shift', 'alt', 'meta']
const LISTENER_MODIFIERS = ['stop', 'prevent', 'self', 'exact', 'capture', 'passive', 'once']
const CLICKS: Record<string, [type: string, button: number]> = {
  left: ['click', 0],
  middle: ['mouseup', 1],
  right: ['contextmenu', 2],
}

/** Test Utils 1 reads one modifier, and takes it for a key. */
export function translateTrigger(event: string, init: Data = {}): [event: string, init: Data] {
  const [type, ...modifiers] = event.split('.')
  const held = modifiers.filter((name) => SYSTEM_KEYS.includes(name)).map((name) => [`${name}Key`, true])
  const [key] = modifiers.filter((name) => !SYSTEM_KEYS.includes(name) && !LISTENER_MODIFIERS.includes(name))
  const full = { ...Object.fromEntries(held), ...init }
  if (type === 'click' && key in CLICKS) return [CLICKS[key][0], { ...full, button: CLICKS[key][1] }]
  return key ? [`${type}.${key}`, { key, ...full }] : [type, full]
}

/** An element has no `on…` property for these, at least in jsdom. */
const UNLISTED_EVENTS = [
  ...['compositionstart', 'compositionupdate', 'compositionend', 'focusin', 'focusout'],
  ...['touchstart', 'touchmove', 'touchend', 'touchcancel'],
  ...['animationstart', 'animationiteration', 'animationend', 'transitionend'],
]

function domEventsOf(element: Element): Set<string> {
  const events = new Set(UNLISTED_EVENTS)
  for (const key in element) if (key.startsWith('on')) events.add(key.slice(2))
  return events
}

const recording = new WeakSet<object>()

/** Test Utils 2 also records the DOM events that reach a component's root element, unless the component declares them. */
export function recordNativeEvents(
  element: Element,
  options: Options,
  emitted: Record<string, unknown[][]>,
): void {
  if (recording.has(emitted)) return
  recording.add(emitted)
  const declared = declaredEvents(options)
  for (const event of domEventsOf(element)) {
    if (!declared.includes(event))
      element.addEventListener(event, (fired) => (emitted[event] ??= []).push([fired]))
  }
}

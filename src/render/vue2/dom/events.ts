import type { Instance } from '../component/instance'
import { callWithAsyncErrorHandling, ErrorCodes } from '../errors/handle'
import { hyphenate } from '../shared/names'
import { isArray } from '../shared/values'

/** Counts the events that have reached any listener. */
let eventCount = 0

type NumberedEvent = Event & { _lockstepNumber?: number }

/** One stays on the element while its handler changes, which it may do in every render. */
class Listener implements EventListenerObject {
  private readonly eventsBefore = eventCount

  constructor(
    public handler: unknown,
    private readonly instance: Instance | null,
  ) {}

  handleEvent(event: NumberedEvent): void {
    // A patch can come between two listeners of one event. What it adds must not hear that event.
    if ((event._lockstepNumber ??= ++eventCount) <= this.eventsBefore) return
    if (isArray(this.handler)) this.callEach(this.handler, event)
    else this.call(this.handler, event)
  }

  private call(handler: unknown, event: Event): void {
    callWithAsyncErrorHandling(handler, this.instance, ErrorCodes.NATIVE_EVENT_HANDLER, [event])
  }

  /** Merged handlers behave as listeners of their own would. */
  private callEach(handlers: unknown[], event: Event): void {
    let isStopped = false
    const { stopImmediatePropagation } = event
    event.stopImmediatePropagation = () => {
      stopImmediatePropagation.call(event)
      isStopped = true
    }
    for (const handler of [...handlers]) if (!isStopped) this.call(handler, event)
  }
}

interface EventSpec {
  type: string
  options?: AddEventListenerOptions
}

const specs = /* @__PURE__ */ new Map<string, EventSpec>()

/** `onMyEventOnce` is `my-event`, once. `on:myEvent` keeps its case. */
function parseKey(key: string): EventSpec {
  const [, name, suffixes] = /^on(.+?)((?:Once|Passive|Capture)*)$/.exec(key)!
  const modifiers = suffixes.match(/[A-Z][a-z]+/g)
  const spec = {
    type: name[0] === ':' ? name.slice(1) : hyphenate(name),
    options: modifiers
      ? Object.fromEntries(modifiers.map((modifier) => [modifier.toLowerCase(), true]))
      : undefined,
  }
  specs.set(key, spec)
  return spec
}

export function patchListener(
  el: Element & { _listeners?: Record<string, Listener | undefined> },
  key: string,
  handler: unknown,
  instance: Instance | null,
): void {
  const listeners = (el._listeners ??= {})
  const listener = listeners[key]
  if (listener && handler) {
    listener.handler = handler
    return
  }
  const { type, options } = specs.get(key) ?? parseKey(key)
  if (listener) el.removeEventListener(type, listener, options)
  listeners[key] = handler ? new Listener(handler, instance) : undefined
  if (handler) el.addEventListener(type, listeners[key]!, options)
}

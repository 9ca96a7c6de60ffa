// The modifiers of `v-on`.
import { hyphenate } from '../shared/names'
import type { Callback, Handler } from '../shared/values'

const SYSTEM_KEYS = ['ctrl', 'shift', 'alt', 'meta']
const BUTTONS = ['left', 'middle', 'right']

const isHeld = (event: Event, key: string): boolean => !!event[`${key}Key` as keyof Event]

/** Does what `modifier` asks, and returns whether the event may go on to the handler. */
function passes(event: Event, modifier: string, all: string[]): boolean {
  if (modifier === 'stop') event.stopPropagation()
  if (modifier === 'prevent') event.preventDefault()
  if (modifier === 'self') return event.target === event.currentTarget
  if (modifier === 'exact') return SYSTEM_KEYS.every((key) => all.includes(key) || !isHeld(event, key))
  if (BUTTONS.includes(modifier)) return !('button' in event) || event.button === BUTTONS.indexOf(modifier)
  return !SYSTEM_KEYS.includes(modifier) || isHeld(event, modifier)
}

const guarded = /* @__PURE__ */ new WeakMap<Callback, Map<string, Handler>>()

/** The same handler and modifiers give the same function, so that a child component need not update for it. */
function guard<Given extends Callback>(
  handler: Given,
  name: string,
  isFor: (event: Event) => boolean,
): Given {
  if (!handler) return handler
  const variants = guarded.get(handler) ?? new Map<string, Handler>()
  guarded.set(handler, variants)
  if (!variants.has(name)) {
    variants.set(name, (...args) =>
      isFor(args[0] as Event) ? (handler as Callback as Handler)(...args) : undefined,
    )
  }
  return variants.get(name) as Callback as Given
}

export const withModifiers = <Given extends Callback>(handler: Given, modifiers: string[]): Given =>
  guard(handler, `modifiers ${modifiers}`, (event) =>
    modifiers.every((modifier) => passes(event, modifier, modifiers)),
  )

const KEY_ALIASES: Record<string, string> = {
  esc: 'escape',
  space: ' ',
  up: 'arrow-up',
  down: 'arrow-down',
  left: 'arrow-left',
  right: 'arrow-right',
  delete: 'backspace',
}

export const withKeys = <Given extends Callback>(handler: Given, keys: string[]): Given =>
  guard(handler, `keys ${keys}`, (event) => {
    const pressed = 'key' in event && hyphenate(String(event.key))
    return keys.some((key) => key === pressed || KEY_ALIASES[key] === pressed)
  })

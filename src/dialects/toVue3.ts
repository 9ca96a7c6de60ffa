// What Vue 2 keeps in a vnode's data, as the props of a Vue 3 vnode.
import { cached, camelize, capitalize } from '../internals/names'
import { toArray, type Data } from '../internals/utils'

/** The parts of a Vue 2 vnode's data that become props. */
export interface Vue2Data {
  class?: unknown
  staticClass?: string
  style?: unknown
  staticStyle?: unknown
  attrs?: Data
  domProps?: Data
  on?: Data
}

/** Vue 2's compiler puts these in front of an event's name for its modifiers. */
const MODIFIERS: Record<string, string> = { '~': 'Once', '!': 'Capture', '&': 'Passive' }

const toHandlerKey = (event: string): string => `on${capitalize(event)}`

export const withoutModifiers = (event: string): string => event.replace(/^[~!&]+/, '')

const modifiersOf = (event: string): string =>
  event[0] in MODIFIERS ? MODIFIERS[event[0]] + modifiersOf(event.slice(1)) : ''

/** The prop under which a component hears of `event`. */
export const componentListenerKey = /* @__PURE__ */ cached(
  (event) => toHandlerKey(camelize(withoutModifiers(event))) + modifiersOf(event),
)

/** The same for an element. With `on:`, Vue 3 keeps the case of the name. */
function elementListenerKey(event: string): string {
  const name = withoutModifiers(event)
  return (/[A-Z]/.test(name) ? `on:${name}` : toHandlerKey(name)) + modifiersOf(event)
}

/** For each listener prop of a component, the events among `events` that it stands for. */
export function eventsByProp(events: string[]): [prop: string, events: string[]][] {
  const groups: Record<string, string[]> = {}
  for (const event of events) {
    const group = (groups[componentListenerKey(event)] ??= [])
    // `.sync` listens under both spellings, and must be told once.
    if (!group.length || !(event.startsWith('update:') || group.includes(event))) group.push(event)
  }
  return Object.entries(groups)
}

export function addListener(props: Data, key: string, listener: unknown): void {
  if (listener) props[key] = props[key] ? [...toArray(props[key]), ...toArray(listener)] : listener
}

/** The listeners of a component's placeholder, as props. */
export function listenerProps(listeners: Data): Data {
  const props: Data = {}
  for (const [key, events] of eventsByProp(Object.keys(listeners)))
    for (const event of events) addListener(props, key, listeners[event])
  return props
}

/** The class and the style, each with its static part. An entry is there only if the data has it. */
export function classAndStyle({ class: names, staticClass, style, staticStyle }: Vue2Data): Data {
  const props: Data = {}
  if (staticClass || names !== undefined) props.class = [staticClass, names]
  if (staticStyle || style !== undefined) props.style = [staticStyle, style]
  return props
}

/** Vue 2 removes an attribute whose value is `false`, except for these. Vue 3 would write "false". */
const WRITES_FALSE = /^(contenteditable|draggable|spellcheck)$/

/** Vue 3 sets these as DOM properties. Any other name needs a `.` in front for that. */
const DOM_PROPERTY = /^(value|checked|selected|muted|innerHTML|textContent)$/

/** Vue 3 would take these for the element's content, or for any DOM property, where Vue 2 sets an attribute. */
const CONTENT = /^((inner|outer)(HTML|Text)$|textContent$|\.)/

/** The prop that stays an attribute on whichever element it reaches. `^` asks Vue 3 for that. */
const attributeKey = (name: string): string => (CONTENT.test(name) ? `^${name}` : name)

/** The attrs of a component's placeholder, as props. Those that it does not declare fall through to its root. */
export function attributeProps(attrs: Data | undefined): Data {
  const props: Data = {}
  for (const name in attrs) props[attributeKey(name)] = attrs[name]
  return props
}

export function elementProps(data: Vue2Data): Data {
  const { attrs, domProps, on } = data
  const props = classAndStyle(data)
  for (const name in attrs) {
    if (attrs[name] !== false || WRITES_FALSE.test(name)) props[attributeKey(name)] = attrs[name]
  }
  for (const name in domProps) props[DOM_PROPERTY.test(name) ? name : `.${name}`] = domProps[name]
  for (const event in on) addListener(props, elementListenerKey(event), on[event])
  return props
}

/** The same object each time, so that a component does not update for it. */
const MODEL_MODIFIERS = [undefined, { trim: true }, { number: true }, { trim: true, number: true }]

/** Vue 2's compiler writes `.trim` and `.number` into the callback of a `v-model`, and keeps no trace of any other. */
export function modelModifiersOf(callback: unknown): Data | undefined {
  const code = String(callback)
  const trims = /typeof[^]*\?\s*[\w$]+\.trim\(\)\s*:/.test(code)
  return MODEL_MODIFIERS[(trims ? 1 : 0) + (/\b_n\(/.test(code) ? 2 : 0)]
}

// The props of a Vue 3 vnode, as the data of a Vue 2 vnode.
import { NATIVE_LISTENER } from '../internals/claims'
import { cached, camelize, hyphenate, isListenerKey, isReservedKey } from '../internals/names'
import { memoize, toArray, type Data, type Handler } from '../internals/utils'
import { optionsOf, propNamesIn } from './assets'
import { addListener, withoutModifiers } from './toVue3'

/** The event that a listener prop of an element stands for, with the signs for its modifiers in Vue 2's order. */
export const elementEventOf = /* @__PURE__ */ cached((key): string => {
  const [, name, modifiers] = /^on(.+?)((?:Once|Passive|Capture)*)$/.exec(key)!
  const sign = (modifier: string, text: string): string => (modifiers.includes(modifier) ? text : '')
  const event =
    name[0] === ':' ? name.slice(1) : name.startsWith('Update:') ? `u${name.slice(1)}` : hyphenate(name)
  return sign('Passive', '&') + sign('Once', '~') + sign('Capture', '!') + event
})

/** The option `model` with which Vue 2's `v-model` has Vue 3's names. */
export const MODEL = { prop: 'modelValue', event: 'update:modelValue' }

/** What `.number` does: text that does not start with a number stays as it is. */
function toNumber(value: unknown): unknown {
  const number = parseFloat(value as string)
  return isNaN(number) ? value : number
}

/** Vue 3's `emit` applies `.trim` and `.number`, where Vue 2 has them in the listener. */
function withModifiers(listeners: unknown, modifiers: unknown): Handler {
  return (given) => {
    const { trim, number } = Object(modifiers)
    const trimmed = trim && typeof given === 'string' ? given.trim() : given
    for (const listener of toArray(listeners as Handler)) listener(number ? toNumber(trimmed) : trimmed)
  }
}

/** Vue 3 takes either spelling of a prop, and of its event. */
function withModelInCamelCase({
  'model-value': value,
  'onUpdate:model-value': listener,
  ...rest
}: Data): Data {
  addListener(rest, 'onUpdate:modelValue', listener)
  return { modelValue: value, ...rest }
}

/** What `v-text`, `v-html` and `.prop` compile to. */
const isDomProp = (key: string, declared: Set<string>): boolean =>
  key[0] === '.' || ((key === 'textContent' || key === 'innerHTML') && !declared.has(key))

const propsOf = /* @__PURE__ */ memoize((component: object) => new Set(propNamesIn(optionsOf(component))))

const MODEL_KEYS = ['modelValue', 'onUpdate:modelValue', 'modelModifiers']

const isNative = (listener: unknown): boolean => !!(listener as Data)[NATIVE_LISTENER]

/** Moves the listeners that a template has bound with `.native` into `data`, and returns the others. */
function takeNativeListeners(data: Data, event: string, listeners: unknown): unknown {
  if (!Array.isArray(listeners) && !isNative(listeners)) return listeners
  const all = toArray(listeners).filter(Boolean)
  if (!all.some(isNative)) return listeners
  addListener((data.nativeOn ??= {}) as Data, event, all.filter(isNative))
  return all.every(isNative) ? undefined : all.filter((listener) => !isNative(listener))
}

/**
 * `v-model` becomes the component's own `model`, unless the component has Vue 3's prop.
 * The events in `native` are listened for on its root element.
 */
export function componentData(component: object, props: Data, native: string[] = []): Data {
  const rest = 'model-value' in props ? withModelInCamelCase(props) : props
  const declared = propsOf(component)
  const attrs: Data = {}
  const on: Data = {}
  const data: Data = { attrs, on }
  const hasOwnModel = 'modelValue' in rest && !declared.has('modelValue')
  if (hasOwnModel)
    data.model = {
      value: rest.modelValue,
      callback: withModifiers(rest['onUpdate:modelValue'], rest.modelModifiers),
    }
  for (const key of Object.keys(rest)) {
    const value = rest[key]
    const isModifiers = key.endsWith('Modifiers') && `onUpdate:${camelize(key.slice(0, -9))}` in rest
    if (isReservedKey(key) || isModifiers || (hasOwnModel && MODEL_KEYS.includes(key))) continue
    if (key === 'class' || key === 'style') {
      data[key] = value
    } else if (isDomProp(key, declared)) {
      data.domProps = { ...(data.domProps as Data), [key.replace('.', '')]: value }
    } else if (!isListenerKey(key) || key.startsWith('on-')) {
      attrs[key[0] === '^' ? key.slice(1) : key] = declared.has(camelize(key))
        ? value
        : attributeValue(key, value)
    } else if (value) {
      // `@change` and `:onChange` compile to the same name.
      if (declared.has(key)) attrs[key] = value
      const event = elementEventOf(key)
      const modifiers = key.startsWith('onUpdate:') && rest[`${key.slice(9)}Modifiers`]
      const listeners = takeNativeListeners(data, event, value)
      if (native.length && native.includes(withoutModifiers(event)))
        addListener((data.nativeOn ??= {}) as Data, event, listeners)
      // Vue 2 does not take one spelling of an event for the other.
      else if (listeners)
        on[camelize(event)] = on[hyphenate(event)] = modifiers
          ? withModifiers(listeners, modifiers)
          : listeners
    }
  }
  return data
}

/** Vue 3 sets these as DOM properties, as it does any name with a `.` in front. */
const DOM_PROPERTY = /^(\.|(value|checked|selected|muted|indeterminate|innerHTML|textContent)$)/

export function elementData(props: Data): Data {
  const data: Record<string, Data> = {}
  for (const [key, value] of Object.entries(props)) {
    if (isReservedKey(key)) continue
    if (key === 'class' || key === 'style') data[key] = value as Data
    else if (isListenerKey(key)) addListener((data.on ??= {}), elementEventOf(key), value)
    else if (DOM_PROPERTY.test(key)) (data.domProps ??= {})[key.replace('.', '')] = value
    else (data.attrs ??= {})[key.replace('^', '')] = attributeValue(key, value)
  }
  return data
}

/** Vue 2 removes an attribute that is `false`, where Vue 3 writes these out. */
export const attributeValue = (name: string, value: unknown): unknown =>
  value === false && /^(aria|data)-/.test(name) ? 'false' : value

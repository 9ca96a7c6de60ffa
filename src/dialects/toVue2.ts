// The props of a Vue 3 vnode, as the data of a Vue 2 vnode.
import { camelize, hyphenate, isOn, isReservedProp, looseToNumber } from '@vue/shared'
import { toArray, type Data, type Handler } from '../internals/utils'
import { optionsOf, propNamesIn } from './assets'

/** The event that a listener prop of an element stands for, with the signs for its modifiers in Vue 2's order. */
export function elementEventOf(key: string): string {
  const [, name, modifiers] = /^on(.+?)((?:Once|Passive|Capture)*)$/.exec(key)!
  const sign = (modifier: string, text: string): string => (modifiers.includes(modifier) ? text : '')
  const event =
    name[0] === ':' ? name.slice(1) : name.startsWith('Update:') ? `u${name.slice(1)}` : hyphenate(name)
  return sign('Passive', '&') + sign('Once', '~') + sign('Capture', '!') + event
}

/** Vue 3's `emit` applies `.trim` and `.number`, where Vue 2 has them in the callback. */
function modelCallback({ 'onUpdate:modelValue': listeners, modelModifiers }: Data): Handler {
  const { trim, number } = Object(modelModifiers)
  return (given) => {
    const trimmed = trim && typeof given === 'string' ? given.trim() : given
    for (const listener of toArray(listeners as Handler)) listener(number ? looseToNumber(trimmed) : trimmed)
  }
}

/** `v-model` becomes the component's own `model`, unless the component has Vue 3's prop. */
export function componentData(component: object, props: Data): Data {
  const { class: names, style, ...rest } = props
  const attrs: Data = {}
  const on: Data = {}
  const data: Data = { class: names, style, attrs, on }
  if ('modelValue' in rest && !propNamesIn(optionsOf(component)).includes('modelValue')) {
    data.model = { value: rest.modelValue, callback: modelCallback(rest) }
    for (const key of ['modelValue', 'onUpdate:modelValue', 'modelModifiers']) delete rest[key]
  }
  for (const [key, value] of Object.entries(rest).filter(([name]) => !isReservedProp(name))) {
    if (!isOn(key)) {
      attrs[key] = value
    } else if (value) {
      // Vue 2 does not take one spelling of an event for the other.
      const event = key[2].toLowerCase() + key.slice(3)
      on[camelize(event)] = on[hyphenate(event)] = value
    }
  }
  return data
}

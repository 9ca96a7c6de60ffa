// The props of a Vue 3 vnode, as the data of a Vue 2 vnode.
import { camelize, hyphenate, isOn, isReservedProp } from '@vue/shared'
import type { Data } from '../internals/utils'
import { optionsOf, propNamesIn } from './assets'

/** The event that a listener prop of an element stands for, with the signs for its modifiers in Vue 2's order. */
export function elementEventOf(key: string): string {
  const [, name, modifiers] = /^on(.+?)((?:Once|Passive|Capture)*)$/.exec(key)!
  const sign = (modifier: string, text: string): string => (modifiers.includes(modifier) ? text : '')
  const event =
    name[0] === ':' ? name.slice(1) : name.startsWith('Update:') ? `u${name.slice(1)}` : hyphenate(name)
  return sign('Passive', '&') + sign('Once', '~') + sign('Capture', '!') + event
}

/** `v-model` becomes the component's own `model`, unless the component has Vue 3's prop. */
export function componentData(component: object, props: Data): Data {
  const { class: names, style, ...rest } = props
  const attrs: Data = {}
  const on: Data = {}
  const data: Data = { class: names, style, attrs, on }
  if ('modelValue' in rest && !propNamesIn(optionsOf(component)).includes('modelValue')) {
    data.model = { value: rest.modelValue, callback: rest['onUpdate:modelValue'] ?? [] }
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

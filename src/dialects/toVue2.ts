// The props of a Vue 3 vnode, as the data of a Vue 2 vnode.
import { camelize, hyphenate, isOn, isReservedProp } from '@vue/shared'
import { isFunction, type Data } from '../internals/utils'

/** The options of a Vue 2 component, which may be a constructor. */
export const optionsOf = (component: object): Data =>
  (isFunction(component) ? ((component as unknown as Data).options ?? {}) : component) as Data

function declaresModelValue(component: object): boolean {
  const { props } = optionsOf(component)
  return (Array.isArray(props) ? props : Object.keys(props ?? {})).includes('modelValue')
}

/** `v-model` becomes the component's own `model`, unless the component has Vue 3's prop. */
export function componentData(component: object, props: Data): Data {
  const { class: names, style, ...rest } = props
  const attrs: Data = {}
  const on: Data = {}
  const data: Data = { class: names, style, attrs, on }
  if ('modelValue' in rest && !declaresModelValue(component)) {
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

// Guests hand out props for an element, as in `<Menu v-slot="{ props }"><button v-bind="props" />`. Those are in
// Vue 3's spelling. The host's `v-bind` would write `onClick` as an attribute, and drop `class` beside a `:class`.
import { camelize, isObject, isOn } from '@vue/shared'
import {
  addListener,
  attributeValue,
  elementEventOf,
  findAsset,
  optionsOf,
  propNamesIn,
} from '../../../dialects'
import { isFunction, toArray, type Data } from '../../../internals/utils'
import type { Vue2Instance, Vue2VNodeData } from '../../../hosts/vue2Types'
import { hostVue } from '../../../hosts/onVue2/hostVue'
import { slotPropsOfVue3 } from '../../../border'

const isListener = (key: string, value: unknown): boolean => isOn(key) && isFunction(toArray(value)[0])

/** Moves into `data` what the host would get wrong, and returns the other props. */
function takeVue3Props(data: Vue2VNodeData, props: Data, component: object | undefined): Data {
  const declared = component ? propNamesIn(optionsOf(component)) : []
  const rest: Data = {}
  for (const [key, value] of Object.entries(props)) {
    if (key === 'class' || key === 'style') {
      data[key] = data[key] ? [data[key], value] : value
    } else if (declared.includes(camelize(key))) {
      rest[key] = value
    } else if (isListener(key, value)) {
      // On Vue 3, a listener that a component does not declare falls through to its root element.
      const isNative = component && key.toLowerCase() in (globalThis.HTMLElement?.prototype ?? {})
      addListener(isNative ? (data.nativeOn ??= {}) : (data.on ??= {}), elementEventOf(key), value)
    } else {
      rest[key] = attributeValue(key, value)
    }
  }
  return rest
}

function propsForHost(vm: Vue2Instance, data: Vue2VNodeData, tag: string, props: Data): Data {
  const isFromGuest = slotPropsOfVue3.has(props)
  if (hostVue().config.isReservedTag(tag)) {
    // A function is of no use as an attribute. So on an element it shows Vue 3's spelling, whoever made it.
    const isVue3 = isFromGuest || Object.keys(props).some((key) => isListener(key, props[key]))
    return isVue3 ? takeVue3Props(data, props, undefined) : props
  }
  if (!isFromGuest) return props
  const component = findAsset(vm._setupState, tag) ?? findAsset(vm.$options.components, tag) ?? {}
  if (!optionsOf(component).__vccOpts) return takeVue3Props(data, props, component)
  // A guest finds its listeners among its attrs.
  const { class: names, style, ...others } = props
  takeVue3Props(data, { class: names, style }, component)
  return others
}

/** Wraps the host's `bindObjectProps`, which its compiled templates call as `_b`. */
export function extendObjectBinding(): void {
  const { prototype } = hostVue()
  const { _b: bindObjectProps } = prototype
  prototype._b = function (this: Vue2Instance, data, tag, value, ...rest) {
    const props = isObject(value) && !Array.isArray(value) ? propsForHost(this, data, tag, value) : value
    return bindObjectProps.call(this, data, tag, props, ...rest)
  }
}

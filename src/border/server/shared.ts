// What an island needs on the server of either major, and when it is hydrated.
import * as vue3 from '#vue3'
import { attributeProps } from '../../dialects'
import type { Vue2Instance, Vue2VNode, Vue3Instance } from '../../hosts'
import type { Data } from '../../internals/utils'

/** Lets `useSSRContext` find the context of the request. `parent` is that of the island's root. */
export function provideContext(parent: Vue3Instance): void {
  const context = parent.islandVm!.$ssrContext ?? {}
  parent.provides = Object.create(parent.provides, { [vue3.ssrContextKey]: { value: context } })
}

const STYLING = ['class', 'staticClass', 'style', 'staticStyle', 'directives']

/** Whether Vue 2 may add a class or a style to the root element of the component that `placeholder` stands for. */
export const addsStyling = (placeholder?: Vue2VNode): boolean =>
  !!placeholder &&
  (STYLING.some((key) => (placeholder.data as Data)?.[key]) || addsStyling(placeholder.parent))

/** What Vue 2 adds to the root of the island of `vm`, as props of Vue 3's. The island has taken its own class and style. */
export function stylingAbove(vm: Vue2Instance): Data {
  const all: Data[] = []
  for (let placeholder = vm.$vnode; placeholder; placeholder = placeholder.parent) {
    const { class: names, staticClass, style, staticStyle, directives } = placeholder.data ?? {}
    if (names || staticClass) all.push({ class: [staticClass, names] })
    if (style || staticStyle) all.push({ style: [staticStyle, style] })
    if (directives?.some(({ name, value }) => name === 'show' && !value))
      all.push({ style: { display: 'none' } })
    const scopeId = placeholder !== vm.$vnode && placeholder.context?.$options._scopeId
    if (scopeId) all.push(...scopeId.split(' ').map((id) => ({ [id]: '' })))
  }
  return vue3.mergeProps(...all)
}

/** The attributes that fall through to it from the components of Vue 2 whose root the island of `vm` is. */
export function attrsAbove(vm: Vue2Instance): Data {
  const attrs: Data = {}
  for (let placeholder = vm.$vnode?.parent; placeholder; placeholder = placeholder.parent) {
    if (placeholder.componentOptions?.Ctor.options.inheritAttrs === false) continue
    for (const [name, value] of Object.entries(placeholder.data?.attrs ?? {}))
      if (value !== false) attrs[name] = value
  }
  return attributeProps(attrs)
}

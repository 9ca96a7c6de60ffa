// The vnode that a directive of Vue 2's expects, where Vue 3 renders.
import { camelize, hyphenate } from '../internals/names'
import type { Data } from '../internals/utils'
import { optionsOf, propNamesIn } from './assets'
import { componentData, elementData } from './toVue2'

/** What is read of the vnode that Vue 3 hands to a directive. That is always an element's. */
export interface DirectiveVNode {
  type: unknown
  el: Node | null
  props: Data | null
  dirs?: object[] | null
  /** The component whose render made the vnode. */
  ctx?: Author | null
}

interface Author {
  vnode: DirectiveVNode
  parent: Author | null
  proxy: object | null
}

/** Vue's `renderComponentRoot` passes the directives of a component on to its root, through any number of components. */
function componentWith(binding: object, { ctx }: DirectiveVNode): Author | undefined {
  let found: Author | undefined
  for (let instance = ctx; instance?.vnode.dirs?.includes(binding); instance = instance.parent)
    found = instance
  return found
}

/** Vue 2's `createComponent` moves a component's props and listeners out of the data. */
function componentFields({ vnode, proxy }: Author): Data {
  const options = optionsOf(vnode.type as object)
  const { on: listeners, attrs: given, ...data } = componentData(options, vnode.props ?? {})
  const declared = propNamesIn(options)
  const [attrs, propsData]: Data[] = [{}, {}]
  for (const [name, value] of Object.entries(given as Data)) {
    if (declared.includes(camelize(name))) propsData[camelize(name)] = value
    else attrs[name] = value
  }
  const tag = hyphenate(String(options.name ?? 'anonymous'))
  return {
    tag: `vue-component-${tag}`,
    data: { ...data, attrs },
    componentInstance: proxy,
    componentOptions: { Ctor: { options }, tag, propsData, listeners },
  }
}

/** The fields of Vue 2's vnode for the element or the component on which `binding` was written. */
export function vue2FieldsOf(vnode: DirectiveVNode, binding: object): Data {
  const component = componentWith(binding, vnode)
  const fields = component
    ? componentFields(component)
    : { tag: vnode.type, data: elementData(vnode.props ?? {}) }
  return { ...fields, elm: vnode.el }
}

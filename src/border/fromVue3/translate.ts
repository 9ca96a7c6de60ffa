// Vue 2's vnodes as Vue 3's. Components look into their slots, so text, elements and components of Vue 3 become the
// vnodes that Vue 3's compiler would have made. The rest stays Vue 2's, and is shown by the other crossing.
import * as host from '#host'
import * as vue3 from '#vue3'
import type { AppContext } from '@vue/runtime-core'
import { attributeProps, classAndStyle, elementProps, listenerProps } from '../../dialects'
import type { Vue2Slots, Vue2VNode, Vue2VNodeData, Vue3VNode } from '../../hosts'
import { isListenerKey } from '../../internals/names'
import { isFunction, memoize, toArray, type Data, type Handler } from '../../internals/utils'
import { showVue2VNode } from '../fromVue2/givenVNode'
import { unwrapped } from '../tree/copies'
import { viewOf } from '../tree/vue2AsVue3'
import { createVue2VNode } from '../tree/vue2Patch'
import { splitDirectives } from './directives'
import { translateModel } from './model'
import { createSlots } from './slots'

/** The slots for a component in `app`. `latest` gives Vue 2's at the time of a call, as each render replaces them. */
export const translateSlots = (
  placeholder: Vue2VNode | undefined,
  latest: () => Vue2Slots,
  app: AppContext,
): Data | null => createSlots(placeholder, latest, (vnodes) => translateChildren(vnodes, app))

export const translateChildren = (vnodes: Vue2VNode[] = [], app?: AppContext): Vue3VNode[] =>
  vnodes.map((vnode) => translateVNode(vnode, app))

export function translateVNode(given: Vue2VNode, app?: AppContext): Vue3VNode {
  const { tag, text = '', isComment, asyncFactory, isString, componentOptions, context, data } = given
  if (!tag && !asyncFactory && !isString)
    return (isComment ? vue3.createCommentVNode(text) : vue3.createTextVNode(text)) as Vue3VNode

  const component = componentOptions && translateComponent(given, app)
  const { dirs, rest } = splitDirectives(given, component ? 'all' : componentOptions ? 'v-show' : "Vue 3's")
  const translated = componentOptions || rest.length ? component : translateElement(given, app)
  const vnode =
    translated ??
    showVue2VNode(dirs.length ? createVue2VNode({ ...given, data: { ...data, directives: rest } }) : given)
  if (dirs.length) vnode.dirs = dirs
  vnode.source = given
  // Vue 2 gives its own nodes the attribute of its scoped styles.
  vnode.scopeId = (translated && (given.fnScopeId ?? context?.$options._scopeId)) ?? null
  // The context of a vnode that `createElement` made outside any component is no instance.
  if (!translated || !context?.$refs) return vnode

  const { ref, refInFor } = data ?? {}
  vnode.ctx = viewOf(context)
  if (ref != null) vnode.ref = { i: vnode.ctx, r: typeof ref === 'number' ? `${ref}` : ref, f: refInFor }
  return vnode
}

/**
 * `$emit` returns `this`, which in a template is a proxy that warns of each name that the instance lacks. Vue 3 would
 * ask that result for `then`.
 */
const withoutInstance = /* @__PURE__ */ memoize((listener: Handler): Handler => (...args) => {
  const result = listener(...args)
  return (result as Data | undefined)?._isVue ? undefined : result
})

function completeProps(props: Data): Data {
  for (const name in props) {
    const value = props[name]
    if (!isListenerKey(name)) props[name] = host.shareState(value)
    else if (isFunction(value)) props[name] = withoutInstance(value as Handler)
    else if (Array.isArray(value))
      props[name] = toArray<Handler>(value).filter(isFunction).map(withoutInstance)
  }
  return props
}

function translateElement(given: Vue2VNode, app?: AppContext): Vue3VNode | undefined {
  const { tag, key, data, children } = given
  if (!tag || data?.transition || data?.hook) return undefined
  const props = data ? completeProps(elementProps(data)) : null
  if (props && key !== undefined) props.key = key
  // Vue 3's compiler also gives a lone text as a string.
  const isText = children?.length === 1 && !children[0].tag && !children[0].isComment && !children[0].isString
  const content = isText ? children[0].text : children && translateChildren(children, app)
  return vue3.createVNode(tag, props, content) as Vue3VNode
}

/** What only an instance of Vue 2 can serve. Vue Router 3 sets the last on a page, whose instance it keeps. */
const NEEDS_INSTANCE: (keyof Vue2VNodeData)[] = [
  'nativeOn',
  'domProps',
  'transition',
  'keepAlive',
  'routerView',
]

/** The vnode of the Vue 3 component that `placeholder` stands for, if that needs no instance of Vue 2 around it. */
function translateComponent(placeholder: Vue2VNode, app?: AppContext): Vue3VNode | undefined {
  const { key, context, componentOptions } = placeholder
  const { Ctor, propsData, listeners = {}, children } = componentOptions!
  const { __appContext: ownApp = app } = Ctor.options
  const component = unwrapped(Ctor.options)
  const data = placeholder.data!
  if (!component || !app || ownApp !== app || NEEDS_INSTANCE.some((name) => data[name])) return undefined
  if (Object.keys(listeners).some((event) => /^[~!&]*(hook|vue):/.test(event))) return undefined

  const props = {
    key,
    ...(data.passedOn ?? classAndStyle(data)),
    ...attributeProps(data.attrs),
    ...propsData,
    ...listenerProps(listeners),
  }
  completeProps(translateModel(placeholder, props))
  if (!children && !data.scopedSlots) return vue3.createVNode(component, props) as Vue3VNode
  // Vue 2 sorts the children of a functional component into slots, which needs no instance.
  const sorted = new (host.prepareVue2().FunctionalRenderContext)(data, {}, children ?? [], context, {
    options: {},
  })
  const { scopedSlots } = sorted
  return vue3.createVNode(
    component,
    props,
    translateSlots(placeholder, () => scopedSlots, app),
  ) as Vue3VNode
}

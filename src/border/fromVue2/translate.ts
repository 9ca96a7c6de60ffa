// Vue 3's vnodes as Vue 2's. Kits find their parts through `$parent`, `$children` and `$slots`, so text, elements and
// components of Vue 2 become real vnodes of Vue 2. The rest stays Vue 3's, and is shown by the other crossing.
import * as host from '#host'
import * as vue3 from '#vue3'
import { componentData, elementData } from '../../dialects'
import type { Vue2Instance, Vue2VNode, Vue2VNodeData, Vue3Type, Vue3VNode } from '../../hosts'
import { isDev } from '../../internals/dev'
import { isFunction, isObject, memoize, type Data } from '../../internals/utils'
import type { Hooks } from '../directives/forVue2'
import { islandFor } from '../fromVue3/givenVNode'
import { isUnderTestUtils } from '../fromVue3/testUtils'
import { isVue3VNode } from '../tree/nodes'
import { createVNodes } from './holderVm'
import { flattenChildren } from './keys'
import { createSlots } from './slots'
import { tagOf } from './tags'
import { addDirectives, addRefAndDirectives, moveStaticStyling } from './vnodeData'

function translateChildren(holder: Vue2Instance, content: unknown, hasNumberedBranches = false): Vue2VNode[] {
  if (typeof content === 'string') return [holder._v(content)]
  // Most slots hold one text.
  const only = Array.isArray(content) && content.length === 1 ? (content[0] as Vue3VNode | null) : null
  if (only?.type === vue3.Text) return [holder._v(only.children as string)]
  return flattenChildren(content, hasNumberedBranches).flatMap(({ node, key, path }) => {
    if (node == null || typeof node === 'boolean') return []
    if (typeof node !== 'object') return holder._v(String(node))
    // A vnode of Vue 2's may come back through a prop or a render callback.
    if ('isRootInsert' in node) return node as Vue2VNode
    const vnode = node as Vue3VNode
    if (vnode.type === vue3.Text) return holder._v(vnode.children as string)
    if (vnode.type === vue3.Comment) return holder.$createElement()
    // What a template of Vue 2's has made, and a component of Vue 3 only passes on, is itself again.
    if (vnode.source && !vnode.transition) return vnode.source
    const translated = translateVNode(holder, vnode, placeOf(vnode, key), hasNumberedBranches)
    // Vue 2's `sameVnode` compares this as it does the key, and kits do not read it.
    if (path) for (const each of translated) if (each.tag) each.asyncFactory ??= path
    return translated
  })
}

/** Some kits know a named slot only by the attribute `slot`. */
function placeOf({ props }: Vue3VNode, key: unknown): Vue2VNodeData {
  return typeof props?.slot === 'string' ? { key, slot: props.slot } : { key }
}

function translateVNode(
  holder: Vue2Instance,
  vnode: Vue3VNode,
  place: Vue2VNodeData,
  hasNumberedBranches: boolean,
): Vue2VNode[] {
  const { type, props, children, transition } = vnode
  if ((type as Vue3Type).__vue2 && !transition)
    return translateComponent(holder, vnode, addRefAndDirectives(place, vnode))
  if (typeof type !== 'string' || transition) return showInIsland(holder, vnode, place)
  const data = addRefAndDirectives({ ...elementData(props ?? {}), ...place }, vnode)
  moveStaticStyling(data, vnode)
  return createVNodes(holder, vnode, type, data, translateChildren(holder, children, hasNumberedBranches))
}

const isForVue2 = ({ dir }: vue3.DirectiveBinding): boolean => dir === vue3.vShow || !!(dir as Hooks).__vue2

/** `v-show` goes on the placeholder, where it plays a transition of either major. */
function placeholderData(vnode: Vue3VNode, place: Vue2VNodeData): Vue2VNodeData {
  const ofVue2 = vnode.transition ? undefined : vnode.dirs?.filter(isForVue2)
  if (!ofVue2?.length) return { ...place, source: vnode }
  const rest = vnode.dirs!.filter((binding) => !isForVue2(binding))
  const source = Object.assign(vue3.cloneVNode(vnode as vue3.VNode), { dirs: rest.length ? rest : null })
  return addDirectives({ ...place, source }, { ...vnode, dirs: ofVue2 })
}

function showInIsland(holder: Vue2Instance, vnode: Vue3VNode, place: Vue2VNodeData): Vue2VNode[] {
  const [placeholder] = createVNodes(holder, vnode, islandFor(vnode), placeholderData(vnode, place))
  const { props } = vnode
  placeholder.componentOptions!.tag = tagOf(vnode)
  // Libraries for validation look for this. Vue 3 applies the model, so Vue 2 has not been told of it.
  if (props?.['onUpdate:modelValue'])
    placeholder.data!.model = { value: 'modelValue' in props ? props.modelValue : props['model-value'] }
  return [placeholder]
}

/** `value` for code of Vue 2's, if it is a vnode of Vue 3's or a list that begins with one. Anything else stays as it is. */
export function translateValue(vm: Vue2Instance, value: unknown): unknown {
  const isList = Array.isArray(value)
  const first = isList ? vue3.toRaw(value).find((item) => item && typeof item !== 'string') : value
  if (!isVue3VNode(first)) return value
  // A kit may show it in a root instance of its own.
  host.expectIslands()
  const vnodes = translateChildren(vm, value)
  return isList || vnodes.length !== 1 ? vnodes : vnodes[0]
}

/** A function may be a render callback. Each has one proxy, so that the component does not update for it. */
const callbacksFor = /* @__PURE__ */ memoize((holder: Vue2Instance) =>
  memoize(
    (callback: object): object =>
      new Proxy(callback, {
        apply: (target, self, args) => translateValue(holder, Reflect.apply(target as never, self, args)),
      }),
  ),
)

function translateProps(holder: Vue2Instance, props: Data): void {
  for (const name in props) {
    const value = props[name]
    if (!isObject(value)) continue
    // A constructor of Vue 2's has a `cid`.
    props[name] =
      isFunction(value) && !('cid' in value) ? callbacksFor(holder)(value) : translateValue(holder, value)
  }
}

/** `vnode` is that of a component from `fromVue2`. Only a functional component gives more than one vnode. */
export function translateComponent(
  holder: Vue2Instance,
  vnode: Vue3VNode,
  more?: Vue2VNodeData,
): Vue2VNode[] {
  const { component, native, tag } = (vnode.type as Vue3Type).__vue2!
  const { scopedSlots, plain } = createSlots(vnode, (...args) => translateChildren(holder, ...args))
  // Vue 2 keeps what an async component has loaded on its function.
  const { resolved = component } = component as { resolved?: object }
  const data: Vue2VNodeData = Object.assign(componentData(resolved, vnode.props ?? {}, native), more)
  moveStaticStyling(data, vnode)
  translateProps(holder, data.attrs!)
  if (scopedSlots) data.scopedSlots = scopedSlots
  // Test Utils 1 names a stub after the tag.
  const type = isDev && tag && isUnderTestUtils(holder) ? tag : component
  const vnodes = createVNodes(holder, vnode, type, data, plain)
  // A functional component has given the vnodes of others.
  if (vnodes[0]?.componentOptions && !vnodes[0].fnOptions) vnodes[0].componentOptions.tag = tagOf(vnode)
  return vnodes
}

// A vnode that Vue 2 has made, in a Vue 3 tree: a component of Vue 2 in the slot of a component of Vue 3.
import * as vue3 from '#vue3'
import { elementData } from '../../dialects'
import type { Vue2VNode, Vue2VNodeData, Vue3Type, Vue3VNode } from '../../hosts'
import { isFunction, memoize, toArray, type Data } from '../../internals/utils'
import { createVue2VNode } from '../tree/vue2Patch'
import { setUpHolder } from './holderComponent'
import { addDirectives } from './vnodeData'

function mergeListeners(own: Data = {}, added: Data = {}): Data {
  // Vue 2's `updateListeners` has replaced each listener by an invoker, which keeps it as `fns`.
  const listenersIn = (value: unknown): unknown[] =>
    toArray((value as { fns?: unknown } | undefined)?.fns ?? value)
  const events = Object.keys({ ...own, ...added })
  return Object.fromEntries(
    events.map((event) => [event, [...listenersIn(own[event]), ...listenersIn(added[event])]]),
  )
}

/** The vnode of Vue 2's that `given` shows, with what Vue 3's components have added: it falls through to the root element. */
function vue2VNodeIn(given: Vue3VNode): Vue2VNode {
  const { vue2VNode, ...props } = given.props!
  const vnode: Vue2VNode = vue2VNode
  const added: Vue2VNodeData = elementData(props)
  if (!given.dirs && !Object.keys(added).length) return vnode
  const { data: own = {} } = vnode
  const data: Vue2VNodeData = {
    ...own,
    class: added.class === undefined ? own.class : [own.class, added.class],
    style: added.style === undefined ? own.style : [own.style, added.style],
    attrs: { ...own.attrs, ...added.attrs },
    domProps: { ...own.domProps, ...added.domProps },
    // In the data of a placeholder, these are the native listeners.
    on: mergeListeners(own.on, added.on),
    hook: { ...own.hook },
  }
  return createVue2VNode({
    ...vnode,
    elm: undefined,
    componentInstance: undefined,
    children: vnode.children?.slice(),
    data: addDirectives(data, given),
  })
}

const createType = (name?: unknown): Vue3Type => ({
  name: name as string | undefined,
  isBorder: true,
  inheritAttrs: false,
  setup: () => setUpHolder((_, given) => [vue2VNodeIn(given)]),
})

// `KeepAlive`, `Transition` and the patch tell vnodes apart by their type, so each component and tag has its own.
const typeOfComponent = /* @__PURE__ */ memoize((Ctor: { options: Data }) => createType(Ctor.options.name))
const typesOfTags = /* @__PURE__ */ new Map<unknown, Vue3Type>()
// An async component keeps its type when it has loaded, since Vue 2 hydrates it only then.
const typeOfLoader = /* @__PURE__ */ memoize(() => createType()) as (loader: object) => Vue3Type

function typeOf({ tag, componentOptions, asyncFactory }: Vue2VNode): Vue3Type {
  const Ctor = componentOptions?.Ctor
  if (isFunction(asyncFactory)) return Object.assign(typeOfLoader(asyncFactory), { name: Ctor?.options.name })
  if (Ctor) return typeOfComponent(Ctor)
  if (!typesOfTags.has(tag)) typesOfTags.set(tag, createType())
  return typesOfTags.get(tag)!
}

export const showVue2VNode = (vue2VNode: Vue2VNode): Vue3VNode =>
  vue3.createVNode(typeOf(vue2VNode), { key: vue2VNode.key, vue2VNode }) as Vue3VNode

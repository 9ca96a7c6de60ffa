// What the host's templates give a guest as slot content, as vnodes of Vue 3. Components look into their slots, so
// text, elements and other guests become the vnodes that Vue 3's compiler would have made. The rest stays the host's.
import {
  createCommentVNode,
  createTextVNode,
  createVNode,
  setBlockTracking,
  type AppContext,
} from '@vue/runtime-core'
import { attributeProps, classAndStyle, elementProps, listenerProps } from '../../../dialects'
import { memoize, type Data } from '../../../internals/utils'
import type { VNode } from '../guestTypes'
import type { HostSlots, HostVNode } from '../hostTypes'
import { hostVue } from '../hostVue'
import { NO_DIRECTIVES, splitDirectives, withDirectives } from './directives'
import { instanceOf } from './hostInstance'
import { useHostVNode } from './hostNode'
import { translateModel } from './model'
import { markSlotProps } from './objectBinding'

/** The slots for a guest in `app`. `latest` gives the host's at the time of a call, as each render replaces them. */
export function slotsFromHost(given: HostSlots, app: AppContext, latest = () => given): Data {
  const slots: Data = {}
  for (const name in given) {
    if (name[0] === '$') continue
    const slot = (props?: unknown): VNode[] => {
      // These vnodes must not join the block of a compiled template that calls the slot.
      setBlockTracking(-1)
      try {
        markSlotProps(props)
        const content = latest()[name]?.(props ?? {})
        return vnodesFromHost(content?.filter(isContent), app)
      } finally {
        setBlockTracking(1)
      }
    }
    // Vue's `normalizeSlot` takes a slot with this mark as it is, as it does a compiled one.
    slot._n = true
    slots[name] = slot
  }
  return slots
}

/**
 * Vue 2's compiler keeps a space for each line break between tags, where Vue 3's keeps nothing. A guest that wraps
 * or counts its children would take that for a child. So a space is dropped unless text or an element is beside it.
 */
function isContent({ text, isComment }: HostVNode, index: number, siblings: HostVNode[]): boolean {
  const needsSpace = (vnode?: HostVNode): boolean =>
    !!vnode && !vnode.isComment && !vnode.componentOptions?.Ctor.options.__vccOpts
  if (text !== ' ' || isComment || siblings.length === 1) return true
  return needsSpace(siblings[index - 1]) || needsSpace(siblings[index + 1])
}

export const vnodesFromHost = (hostVNodes: HostVNode[] = [], app?: AppContext): VNode[] =>
  hostVNodes.map((hostVNode) => vnodeFromHost(hostVNode, app))

export function vnodeFromHost(hostVNode: HostVNode, app?: AppContext): VNode {
  const { tag, text = '', isComment, asyncFactory, isString, componentOptions, context } = hostVNode
  if (!tag && !asyncFactory && !isString)
    return (isComment ? createCommentVNode(text) : createTextVNode(text)) as VNode

  const guest = componentOptions && translateGuest(hostVNode, app)
  // A component of the host's keeps its directives, since its `v-show` plays the transition at its root.
  const { dirs, rest } = guest || !componentOptions ? splitDirectives(hostVNode, !!guest) : NO_DIRECTIVES
  const translated = componentOptions || rest.length ? guest : translateElement(hostVNode, app)
  const vnode = translated ?? leaveToHost(dirs.length ? withDirectives(hostVNode, rest) : hostVNode)
  if (dirs.length) vnode.dirs = dirs
  vnode.hostVNode = hostVNode
  // The host gives its own nodes the attribute of its scoped styles.
  vnode.scopeId = (translated && (hostVNode.fnScopeId ?? (context?.$options._scopeId as string))) ?? null
  // The context of a vnode that `createElement` made outside any component is no instance.
  if (!translated || !context?.$refs) return vnode

  const { ref, refInFor } = hostVNode.data ?? {}
  vnode.ctx = instanceOf(context)
  if (ref != null) vnode.ref = { i: vnode.ctx, r: typeof ref === 'number' ? `${ref}` : ref, f: refInFor }
  return vnode
}

function translateElement(hostVNode: HostVNode, app?: AppContext): VNode | undefined {
  const { tag, key, data, children } = hostVNode
  if (!tag || data?.transition || data?.hook) return undefined
  const props = data ? elementProps(data) : null
  if (props && key !== undefined) props.key = key
  // Vue 3's compiler also gives a lone text as a string.
  const isText = children?.length === 1 && !children[0].tag && !children[0].isComment && !children[0].isString
  const content = isText ? children[0].text : children && vnodesFromHost(children, app)
  return createVNode(tag, props, content) as VNode
}

/** What only an instance of the host's can serve. Vue Router 3 sets the last on a page, whose instance it keeps. */
const NEEDS_HOST = ['nativeOn', 'domProps', 'transition', 'keepAlive', 'routerView']

/** The vnode of the guest that `placeholder` stands for, if that needs no instance of the host's around it. */
function translateGuest(placeholder: HostVNode, app?: AppContext): VNode | undefined {
  const { key, context, componentOptions } = placeholder
  const { Ctor, propsData, listeners = {}, children } = componentOptions!
  const { __vccOpts: component, __appContext: ownApp = app } = Ctor.options
  const data = placeholder.data!
  if (!component || !app || ownApp !== app || NEEDS_HOST.some((name) => (data as Data)[name]))
    return undefined
  if (Object.keys(listeners).some((event) => /^[~!&]*(hook|vue):/.test(event))) return undefined

  const props = {
    key,
    ...classAndStyle(data),
    ...attributeProps(data.attrs),
    ...propsData,
    ...listenerProps(listeners),
  }
  translateModel(placeholder, props)
  if (!children && !data.scopedSlots) return createVNode(component, props) as VNode
  // The host sorts the children of a functional component into slots, which needs no instance.
  const { scopedSlots } = new (hostVue().FunctionalRenderContext)(data, {}, children ?? [], context, {
    options: {},
  })
  return createVNode(component, props, slotsFromHost(scopedSlots, app)) as VNode
}

const createHostNodeType = (name?: unknown): object => ({
  name,
  props: ['hostVNode'],
  setup: (props: Data) => useHostVNode(() => props.hostVNode as HostVNode),
})

// `KeepAlive`, `Transition` and the patch tell vnodes apart by their type, so each component and tag has its own.
const typeOfComponent = /* @__PURE__ */ memoize((Ctor: { options: Data }) =>
  createHostNodeType(Ctor.options.name),
)
const typesOfTags = /* @__PURE__ */ new Map<unknown, object>()

function leaveToHost(hostVNode: HostVNode): VNode {
  const { tag, key, componentOptions } = hostVNode
  if (!componentOptions && !typesOfTags.has(tag)) typesOfTags.set(tag, createHostNodeType())
  const type = componentOptions ? typeOfComponent(componentOptions.Ctor) : typesOfTags.get(tag)!
  return createVNode(type, { key, hostVNode }) as VNode
}

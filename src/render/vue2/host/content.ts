// The host's slot content, as vnodes of ours.
import { renderingInstance } from '../component/current'
import type { RawSlots } from '../component/slots'
import type { Data } from '../shared/values'
import { createCommentVNode, createTextVNode, createVNode } from '../vnode/create'
import type { VNode } from '../vnode/vnode'
import { createHostNode } from './hostNode'
import { eventsByProp, takeClassAndStyle } from './inputs'
import type { HostSlots, HostVNode } from './types'
import { hostVue } from './vue'

/** `latest` gives the slots at the time of a call. The host replaces them in each render. */
export function slotsFrom(given: HostSlots, latest = () => given): RawSlots {
  const slots: RawSlots = {}
  for (const name of Object.keys(given)) {
    if (name[0] !== '$')
      slots[name] = (props?: unknown) => (latest()[name]?.(props ?? {}) ?? []).map(vnodeFromHost)
  }
  return slots
}

/** What only an instance of the host's can serve. */
const NEEDS_HOST = ['ref', 'directives', 'nativeOn', 'domProps', 'transition', 'keepAlive']

/** The component of ours that `placeholder` stands for, if that can be rendered with no instance of the host's between. */
function componentBehind({ componentOptions, data }: HostVNode): unknown {
  if (!componentOptions) return undefined
  const { __vccOpts: component, __appContext: context } = componentOptions.Ctor.options
  if (!component || (context && context !== renderingInstance?.appContext)) return undefined
  const hasHostListener = Object.keys(componentOptions.listeners ?? {}).some((name) =>
    /^([~!&]|hook:|vue:)/.test(name),
  )
  return hasHostListener || NEEDS_HOST.some((key) => (data as Data)[key]) ? undefined : component
}

/** Tabs, tables and groups look for their own kind among their children, and must find it there. */
function vnodeOfOurs(component: unknown, placeholder: HostVNode): VNode {
  takeClassAndStyle(placeholder)
  const { key, data, context, componentOptions } = placeholder
  const { propsData, listeners = {}, children } = componentOptions!
  const props: Data = { key, ...data!.passedOn, ...data!.attrs, ...propsData }
  for (const [name, events] of eventsByProp(Object.keys(listeners))) {
    const handlers = events.flatMap((event) => listeners[event] ?? [])
    props[name] = handlers.length > 1 ? handlers : handlers[0]
  }

  // The host sorts a functional component's children into slots without an instance, too.
  const { scopedSlots } = new (hostVue().FunctionalRenderContext)(data, {}, children ?? [], context, {
    options: {},
  })
  const hasSlots = children || data!.scopedSlots
  const vnode = createVNode(component, props, hasSlots ? slotsFrom(scopedSlots) : null)
  vnode.scopeId = (context?.$options._scopeId as string | undefined) ?? null
  return vnode
}

export function vnodeFromHost(hostVNode: HostVNode): VNode {
  const { tag, text = '', isComment, asyncFactory, isString } = hostVNode
  if (!tag && !asyncFactory && !isString) return isComment ? createCommentVNode(text) : createTextVNode(text)
  const component = componentBehind(hostVNode)
  return component ? vnodeOfOurs(component, hostVNode) : createHostNode(hostVNode)
}

// The host's slot content, as vnodes of ours.
import type { AppContext } from '../app/context'
import type { RawSlots } from '../component/slots'
import type { Data } from '../shared/values'
import { createCommentVNode, createTextVNode, createVNode } from '../vnode/create'
import type { VNode } from '../vnode/vnode'
import { createHostNode } from './hostNode'
import { eventsByProp, takeClassAndStyle } from './inputs'
import type { HostSlots, HostVNode } from './types'
import { hostVue } from './vue'

/** The slots for a component in `app`. `latest` gives the host's at the time of a call, as it replaces them in each render. */
export function slotsFrom(given: HostSlots, app: AppContext, latest = () => given): RawSlots {
  const slots: RawSlots = {}
  for (const name of Object.keys(given).filter((key) => key[0] !== '$')) {
    slots[name] = (props?: unknown) => vnodesFromHost(latest()[name]?.(props ?? {}) ?? [], app)
  }
  return slots
}

/** What only an instance of the host's can serve. */
const NEEDS_HOST = ['ref', 'directives', 'nativeOn', 'domProps', 'transition', 'keepAlive']

/** The component of ours that `placeholder` stands for, if that can be rendered with no instance of the host's between. */
function componentBehind({ componentOptions, data }: HostVNode, app: AppContext): unknown {
  if (!componentOptions) return undefined
  const { __vccOpts: component, __appContext: ownApp = app } = componentOptions.Ctor.options
  if (!component || ownApp !== app) return undefined
  const hasHostListener = Object.keys(componentOptions.listeners ?? {}).some((name) =>
    /^([~!&]|hook:|vue:)/.test(name),
  )
  return hasHostListener || NEEDS_HOST.some((key) => (data as Data)[key]) ? undefined : component
}

/** Tabs, tables and groups look for their own kind among their children, and must find it there. */
function vnodeOfOurs(component: unknown, placeholder: HostVNode, app: AppContext): VNode {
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
  const vnode = createVNode(component, props, hasSlots ? slotsFrom(scopedSlots, app) : null)
  vnode.scopeId = (context?.$options._scopeId as string | undefined) ?? null
  return vnode
}

function vnodeFromHost(hostVNode: HostVNode, app: AppContext): VNode {
  const { tag, text = '', isComment, asyncFactory, isString } = hostVNode
  if (!tag && !asyncFactory && !isString) return isComment ? createCommentVNode(text) : createTextVNode(text)
  const component = componentBehind(hostVNode, app)
  return component ? vnodeOfOurs(component, hostVNode, app) : createHostNode(hostVNode)
}

export const vnodesFromHost = (hostVNodes: HostVNode[], app: AppContext): VNode[] =>
  hostVNodes.map((hostVNode) => vnodeFromHost(hostVNode, app))

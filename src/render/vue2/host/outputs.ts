// What we give a component of the host's, in Vue 2's terms.
import type { Options } from '../../../internals/definition'
import { slotsOf, type Slot, type Slots } from '../component/slots'
import { camelize, hyphenate, isListenerKey, isReservedProp } from '../shared/names'
import { isArray, isFunction, toArray, type Data } from '../shared/values'
import { normalizeVNode } from '../vnode/children'
import { createVNode } from '../vnode/create'
import { Comment, Fragment, Text, type VNode } from '../vnode/vnode'
import { HostNode, type HostNodeVNode } from './hostNode'
import { islandOptions } from './islandComponent'
import type { HostVNode } from './types'
import { createHostVNode, type CreateElement } from './vue'

const optionsOf = (component: object): Data =>
  (isFunction(component) ? ((component as unknown as Data).options ?? {}) : component) as Data

function declaresModelValue(component: object): boolean {
  const { props } = optionsOf(component)
  return (isArray(props) ? props : Object.keys(props ?? {})).includes('modelValue')
}

function dataFor(component: object, given: Data): Data {
  const { class: names, style, ...rest } = given
  const [attrs, on]: Data[] = [{}, {}]
  const data: Data = { class: names, style, attrs, on }
  if ('modelValue' in rest && !declaresModelValue(component)) {
    data.model = { value: rest.modelValue, callback: rest['onUpdate:modelValue'] ?? [] }
    for (const key of ['modelValue', 'onUpdate:modelValue', 'modelModifiers']) delete rest[key]
  }
  for (const [key, value] of Object.entries(rest).filter(([name]) => !isReservedProp(name))) {
    if (!isListenerKey(key)) {
      attrs[key] = value
    } else if (value) {
      // Vue 2 does not take one spelling of an event for the other.
      const event = key[2].toLowerCase() + key.slice(3)
      on[camelize(event)] = on[hyphenate(event)] = value
    }
  }
  return data
}

const SlotContent = ({ render }: Data): unknown => (render as () => unknown)()

let slotIsland: Options | undefined

/** Shows what `render` gives inside a component of the host's. */
function islandFor(createElement: CreateElement, render: () => unknown, key?: PropertyKey): HostVNode {
  slotIsland ??= {
    ...islandOptions((vm) => createVNode(SlotContent, { render: vm.$props!.render })),
    name: 'LockstepSlot',
    props: ['render'],
  }
  return createElement(slotIsland, { key, props: { render } })
}

/** Components of Vue 2 look into their slots, so each vnode stays one, and is the host's own wherever it can be. */
function vnodesForHost(createElement: CreateElement, vnodes: unknown[], path: string): HostVNode[] {
  return vnodes.map(normalizeVNode).flatMap((vnode: VNode, index) => {
    const { type, children, props } = vnode
    const key = `${path}/${vnode.key === null ? `#${index}` : `${typeof vnode.key} ${String(vnode.key)}`}`
    if (type === Fragment) return vnodesForHost(createElement, toArray(children), key)
    if (type === Comment) return []
    if (type === Text) return createHostVNode({ text: children as string })

    const isBare = !vnode.ref && !vnode.dirs && !vnode.transition
    const hostComponent = (type as Data).__hostComponent as object | undefined
    if (isBare && type === HostNode && Object.keys(props ?? {}).every(isReservedProp))
      return (vnode as HostNodeVNode).hostVNode
    if (isBare && hostComponent)
      return renderHostComponent(createElement, hostComponent, props ?? {}, slotsOf(vnode), key)
    return islandFor(createElement, () => vnode, key)
  })
}

function slotForHost(createElement: CreateElement, slot: Slot, name: string): (props: Data) => HostVNode[] {
  function render(props: Data): HostVNode[] {
    try {
      return vnodesForHost(createElement, slot(props), name)
    } catch {
      // To read `$slots` calls a scoped slot with no props. The error counts only if the content is then shown.
      return [islandFor(createElement, () => slot(props))]
    }
  }
  // With `proxy`, a slot is in the component's `$slots` too.
  return Object.assign(render, { proxy: true })
}

/** Only a functional component gives more than one vnode. */
export function renderHostComponent(
  createElement: CreateElement,
  component: object,
  props: Data,
  slots: Slots,
  key?: string,
): HostVNode[] {
  const scopedSlots = Object.fromEntries(
    Object.entries(slots).map(([name, slot]) => [name, slotForHost(createElement, slot!, name)]),
  )
  // It reads its content from its children.
  const children = optionsOf(component).functional ? scopedSlots.default?.({}) : undefined
  return toArray(createElement(component, { ...dataFor(component, props), key, scopedSlots }, children))
}

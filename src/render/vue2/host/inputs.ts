// What the host gives a component, in Vue 3's terms.
import type { RawSlots } from '../component/slots'
import { camelize, toHandlerKey } from '../shared/names'
import { defineAccessor, type Data, type Handler } from '../shared/values'
import { vnodesFromHost } from './hostNode'
import type { HostVm, HostVNode, HostVNodeData } from './types'

interface Placeholder extends HostVNode {
  data: HostVNodeData & { passedOn?: Data }
}

interface Receiver extends HostVm {
  /** For each event, the function that emits it. It stays the same, so that the component need not update. */
  _emitters?: Record<string, Handler>
  /** The slots of the last render. The host makes a new object unless they are stable. */
  _lastSlots?: object
}

/** The host would put `class` and `style` on the root element itself. On Vue 3 they are attrs, and the component decides. */
function takeClassAndStyle(placeholder: Placeholder): void {
  const { class: names, staticClass, style, staticStyle, ...rest } = placeholder.data
  const passedOn: Data = {}
  if (names !== undefined || staticClass) passedOn.class = [staticClass, names]
  if (style !== undefined || staticStyle) passedOn.style = [staticStyle, style]
  if (passedOn.class || passedOn.style) placeholder.data = { ...rest, passedOn }
}

/** The host sets `$vnode` whenever the parent has rendered, ahead of applying anything to the element. */
export function watchPlaceholder(vm: HostVm): void {
  let placeholder = vm.$vnode as Placeholder | undefined
  if (!placeholder) return
  takeClassAndStyle(placeholder)
  function replace(latest: Placeholder): void {
    if (latest === placeholder) return
    const hadStyling = placeholder!.data.passedOn
    takeClassAndStyle((placeholder = latest))
    // For all else, the host knows when to update.
    if (hadStyling || latest.data.passedOn) vm.$forceUpdate()
  }
  defineAccessor(vm, '$vnode', () => placeholder, replace)
}

function addListeners(vm: Receiver, props: Data): void {
  const emitters = (vm._emitters ??= {})
  const eventsByKey: Record<string, string[]> = {}
  for (const name in vm.$listeners) {
    // The host handles the prefixes of `.once`, `.capture` and `.passive` itself.
    const event = name.replace(/^[~!&]+/, '')
    if (event.startsWith('hook:') || event.startsWith('vue:')) continue
    const events = (eventsByKey[toHandlerKey(camelize(event))] ??= [])
    // `.sync` listens under both spellings, and must be told once.
    if (!events.includes(event) && !(events.length && event.startsWith('update:'))) events.push(event)
  }
  for (const [key, events] of Object.entries(eventsByKey)) {
    props[key] = emitters[events.join()] ??= (...args) => events.forEach((event) => vm.$emit(event, ...args))
  }
}

export function propsFromHost(vm: HostVm): Data {
  const props: Data = { ...(vm.$vnode as Placeholder | undefined)?.data.passedOn, ...vm.$attrs }
  // All are read, so that the render depends on one that is given later. Only those that are given go in.
  for (const [name, value] of Object.entries(vm.$props ?? {})) {
    if (value !== undefined || name in (vm.$options.propsData ?? {})) props[name] = value
  }
  addListeners(vm, props)
  return props
}

export function slotsFromHost(vm: Receiver): RawSlots | null {
  const given = vm.$scopedSlots
  const slots: RawSlots = { $stable: given === vm._lastSlots }
  vm._lastSlots = given
  for (const name of Object.keys(given)) {
    if (name[0] !== '$')
      slots[name] = (props?: unknown) => vnodesFromHost(vm.$scopedSlots[name]?.(props ?? {}))
  }
  return slots
}

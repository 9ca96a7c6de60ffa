// What the host gives a component, in Vue 3's terms.
import { unique } from '../../../internals/utils'
import type { AppContext } from '../app/context'
import type { RawSlots } from '../component/slots'
import { camelize, toHandlerKey } from '../shared/names'
import type { Data } from '../shared/values'
import { slotsFrom } from './content'
import type { HostVm, HostVNode } from './types'

interface Receiver extends HostVm {
  /** They stay the same while the same events are listened for, so that the component need not update. */
  _listenerProps?: { signature: string; props: Data }
  /** The slots of the last render. The host makes a new object unless they are stable. */
  _lastSlots?: object
}

/**
 * The host would put `class` and `style` on the root element itself. On Vue 3 they are attrs, and the
 * component decides. Call ahead of the host's applying them. Returns whether the placeholder has either.
 */
export function takeClassAndStyle(placeholder: HostVNode | undefined): boolean {
  const data = placeholder?.data
  if (!data) return false
  const hasClass = data.class !== undefined || data.staticClass
  const hasStyle = data.style !== undefined || data.staticStyle
  if (!hasClass && !hasStyle) return !!data.passedOn

  const { class: names, staticClass, style, staticStyle, ...rest } = data
  const passedOn: Data = {}
  if (hasClass) passedOn.class = [staticClass, names]
  if (hasStyle) passedOn.style = [staticStyle, style]
  placeholder.data = { ...rest, passedOn }
  return true
}

/** For each listener prop, the names among `names` under which the host listens for it. */
export function eventsByProp(names: string[]): [string, string[]][] {
  const groups: Record<string, string[]> = {}
  for (const event of unique(names)) {
    const events = (groups[toHandlerKey(camelize(event))] ??= [])
    // `.sync` listens under both spellings, and must be told once.
    if (!events.length || !event.startsWith('update:')) events.push(event)
  }
  return Object.entries(groups)
}

/** The listeners as props. Each emits on the host's instance, where the host has registered the real ones. */
function listenerProps(vm: HostVm, names: string[]): Data {
  // The host handles the prefixes of `.once`, `.capture` and `.passive` itself, and hook events too.
  const own = names.map((name) => name.replace(/^[~!&]+/, '')).filter((event) => !/^(hook|vue):/.test(event))
  const emitter =
    (events: string[]) =>
    (...args: unknown[]) =>
      events.forEach((event) => vm.$emit(event, ...args))
  return Object.fromEntries(eventsByProp(own).map(([key, events]) => [key, emitter(events)]))
}

export function propsFromHost(vm: Receiver): Data {
  const props: Data = { ...vm.$vnode?.data?.passedOn, ...vm.$attrs }
  const {
    $props: declared,
    $options: { propsData },
  } = vm
  // All are read, so that the render depends on one that is given later. Only those that are given go in.
  for (const name in declared) {
    const value = declared[name]
    if (value !== undefined || (propsData && name in propsData)) props[name] = value
  }

  const names = Object.keys(vm.$listeners)
  const signature = names.join()
  if (vm._listenerProps?.signature !== signature)
    vm._listenerProps = { signature, props: listenerProps(vm, names) }
  return Object.assign(props, vm._listenerProps.props)
}

export function slotsFromHost(vm: Receiver, app: AppContext): RawSlots | null {
  const given = vm.$scopedSlots
  if (!Object.keys(given).length) return null
  const slots = slotsFrom(given, app, () => vm.$scopedSlots)
  slots.$stable = given === vm._lastSlots
  vm._lastSlots = given
  return slots
}

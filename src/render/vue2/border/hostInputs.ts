// What the host has given the component of an island, as the props and the slots of its guest.
import type { AppContext } from '@vue/runtime-core'
import { attributeProps, componentListenerKey, eventsByProp, withoutModifiers } from '../../../dialects'
import type { Data } from '../../../internals/utils'
import type { Instance } from '../guestTypes'
import type { HostVm } from '../hostTypes'
import { slotsFromHost } from './hostContent'
import { translateModel } from './model'

interface Receiver extends HostVm {
  /** They stay the same while the same events are listened for, so that the guest need not update. */
  _listenerProps?: { signature: string; props: Data }
  /** The slots of the last render. The host makes a new object unless they are stable. */
  _lastSlots?: object
}

/** The listeners as props. Each emits on the host's instance, where the host has registered the real ones. */
function createListenerProps(vm: HostVm, names: string[]): Data {
  // The host handles `.once`, `.capture` and `.passive` itself, and hook events too.
  const own = names.map(withoutModifiers).filter((event) => !/^(hook|vue):/.test(event))
  const props: Data = {}
  for (const [key, events] of eventsByProp(own)) {
    props[key] = (...args: unknown[]) => events.forEach((event) => vm.$emit(event, ...args))
  }
  return props
}

/**
 * Call in `beforeCreate`. The guest makes its own props reactive, so the host's instance is spared that. It takes
 * them from its placeholder, and ./rootVNode.ts updates it when they change. A root instance has no placeholder.
 */
export function skipReactiveProps(vm: HostVm, names: string[]): void {
  if (!vm.$vnode) return
  // Test Utils and the devtools list a component's props by `_propKeys`.
  Object.assign(vm.$options, { props: undefined, _propKeys: names })
  vm._props = vm.$options.propsData
}

function givenProps(vm: HostVm): Data | undefined {
  if (vm.$vnode) return (vm._props = vm.$vnode.componentOptions!.propsData)
  return Object.fromEntries(Object.entries(vm.$props!).filter(([, value]) => value !== undefined))
}

export function propsOf(vm: Receiver): Data {
  const props: Data = Object.assign({}, vm.$vnode?.data!.passedOn, attributeProps(vm.$attrs), givenProps(vm))
  const names = Object.keys(vm.$listeners)
  const signature = names.join()
  if (vm._listenerProps?.signature !== signature)
    vm._listenerProps = { signature, props: createListenerProps(vm, names) }
  Object.assign(props, vm._listenerProps.props)
  return vm.$vnode ? translateModel(vm.$vnode, props) : props
}

export function slotsOf(vm: Receiver, app: AppContext): Data | null {
  const given = vm.$scopedSlots
  if (!Object.keys(given).length) return null
  const slots = slotsFromHost(given, app, () => vm.$scopedSlots)
  slots.$stable = given === vm._lastSlots
  vm._lastSlots = given
  return slots
}

/** The host's instance also emits the events that no template listens for, for `$on` and for Test Utils. */
export function forwardEvents(guest: Instance): void {
  const { emit } = guest
  guest.emit = (event, ...args) => {
    emit(event, ...args)
    const vm = guest.parent!.islandVm!
    if (!guest.vnode.props?.[componentListenerKey(event)] && !vm.$listeners[event]) vm.$emit(event, ...args)
  }
}

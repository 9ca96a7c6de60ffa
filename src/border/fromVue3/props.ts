// What Vue 2 has given the instance of an island, as the props of its component.
import * as host from '#host'
import { attributeProps, componentListenerKey, eventsByProp, withoutModifiers } from '../../dialects'
import type { Vue2Instance, Vue3Instance } from '../../hosts'
import { cached } from '../../internals/names'
import type { Data } from '../../internals/utils'
import { translateModel } from './model'

interface Receiver extends Vue2Instance {
  /** They stay the same while the same events are listened for, so that the component need not update. */
  _listenerProps?: { signature: string; props: Data }
  /** Without it, the next render is not left out. That one undoes what the user has entered and the parent has refused. */
  _lastPlaceholder?: unknown
}

const SEPARATOR = '\n'

/** `signature` lists the names in `$listeners`. Vue 2 handles `.once`, `.capture` and `.passive` itself, and hook events too. */
const eventsByPropFor = /* @__PURE__ */ cached((signature) => {
  const names = signature ? signature.split(SEPARATOR) : []
  return eventsByProp(names.map(withoutModifiers).filter((event) => !/^(hook|vue):/.test(event)))
})

/** The listeners as props. Each emits on Vue 2's instance, where Vue 2 has registered the real ones. */
function createListenerProps(vm: Receiver, signature: string): Data {
  const props: Data = {}
  for (const [key, events] of eventsByPropFor(signature)) {
    props[key] = (...args: unknown[]) => {
      vm._lastPlaceholder = undefined
      for (const event of events) vm.$emit(event, ...args)
    }
  }
  return props
}

/**
 * Call in `beforeCreate`. The component makes its own props reactive, so Vue 2's instance is spared that. It takes
 * them from its placeholder, and ./rootVNode.ts updates it when they change. A root instance has no placeholder.
 */
export function skipReactiveProps(vm: Vue2Instance, names: string[]): void {
  if (!vm.$vnode) return
  // Test Utils and the devtools list a component's props by `_propKeys`.
  Object.assign(vm.$options, { props: undefined, _propKeys: names })
  vm._props = vm.$options.propsData
}

function givenProps(vm: Vue2Instance): Data | undefined {
  if (vm.$vnode) return vm.$vnode.componentOptions!.propsData
  return Object.fromEntries(Object.entries(vm.$props!).filter(([, value]) => value !== undefined))
}

export function propsOf(vm: Receiver): Data {
  const props: Data = Object.assign({}, vm.$vnode?.data!.passedOn, attributeProps(vm.$attrs), givenProps(vm))
  for (const name in props) props[name] = host.shareState(props[name])
  const signature = Object.keys(vm.$listeners).join(SEPARATOR)
  if (vm._listenerProps?.signature !== signature)
    vm._listenerProps = { signature, props: createListenerProps(vm, signature) }
  Object.assign(props, vm._listenerProps.props)
  return vm.$vnode ? translateModel(vm.$vnode, props) : props
}

/** Vue 2's instance also emits the events that no template listens for, for `$on` and for Test Utils. */
export function forwardEvents(instance: Vue3Instance, vm: Vue2Instance): void {
  const { emit } = instance
  instance.emit = (event, ...args) => {
    emit(event, ...args)
    if (!instance.vnode.props?.[componentListenerKey(event)] && !vm.$listeners[event])
      vm.$emit(event, ...args)
  }
}

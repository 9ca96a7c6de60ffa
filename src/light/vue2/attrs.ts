import * as vue from 'vue-demi'
import {
  addListener,
  attributeProps,
  classAndStyle,
  componentListenerKey,
  takeClassAndStyle,
  type Placeholder,
} from '../../dialects'
import { chainOf, type Options } from '../../internals/definition'
import { isGuest } from '../../internals/instance'
import { camelize } from '../../internals/names'
import { currentComponent } from '../../internals/target'
import { memoize, type Data } from '../../internals/utils'
import type { Vm } from '../../internals/vm'
import { isDeclared } from './events'

type AttrsVm = Vm & {
  /** Vue's `updateChildComponent` sets `_parentVnode`, before anything is applied to the root element. */
  $options: Options & { _parentVnode?: Placeholder }
  $attrs: Data
  $listeners: Data
}

/** Vue 2 keeps the class and the style on the placeholder, and does not update a component for them. */
function useClassAndStyle({ $options }: AttrsVm): vue.Ref<Data | undefined> {
  const styling = vue.shallowRef<Data>()
  let placeholder: Placeholder | undefined
  function set(latest: Placeholder | undefined): void {
    placeholder = latest
    if ($options.inheritAttrs === false) takeClassAndStyle(latest)
    const given = latest?.data?.passedOn ?? classAndStyle(latest?.data ?? {})
    styling.value = given.class || given.style ? given : undefined
  }
  set($options._parentVnode)
  Object.defineProperty($options, '_parentVnode', { get: () => placeholder, set })
  return styling
}

function listenersOf({ $listeners, $options, constructor }: AttrsVm): Data {
  const chain = [$options, ...chainOf(constructor as never)]
  const props: Data = {}
  for (const [event, invoker] of Object.entries($listeners)) {
    const name = camelize(event)
    // `.sync` and `h` listen under both spellings.
    const isTwin = name !== event && name in $listeners
    if (!isTwin && !/^\W*(hook|vue):/.test(name) && !isDeclared(chain, name))
      addListener(props, componentListenerKey(event), invoker)
  }
  return props
}

const attrsOf = /* @__PURE__ */ memoize((vm: AttrsVm): Data => {
  const styling = useClassAndStyle(vm)
  const attrs = vue.computed((): Data => ({
    ...styling.value,
    ...attributeProps(vm.$attrs),
    ...listenersOf(vm),
  }))
  return new Proxy(
    {},
    {
      get: (_, key) => Reflect.get(attrs.value, key),
      has: (_, key) => key in attrs.value,
      ownKeys: () => Object.keys(attrs.value),
      getOwnPropertyDescriptor: (_, key) => Object.getOwnPropertyDescriptor(attrs.value, key),
    },
  )
})

export function useAttrs(): Data {
  const vm = currentComponent('useAttrs') as AttrsVm | undefined
  // Vue 3's runtime has the attrs of its own components right already.
  return !vm ? {} : isGuest(vm) ? vm.$attrs : attrsOf(vm)
}

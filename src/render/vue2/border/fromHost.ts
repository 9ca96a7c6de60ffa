import { getCurrentInstance } from '@vue/runtime-core'
import { optionsOf } from '../../../dialects'
import { check } from '../../../internals/arguments'
import { isObject, memoize, type Data } from '../../../internals/utils'
import { islandVmOf, type Instance } from '../guestTypes'
import type { HostVNode } from '../hostTypes'
import { borrowed } from '../hostVue'
import { renderHostComponent } from './guestContent'
import { vnodesFromHost } from './hostContent'
import { useHostVNode } from './hostNode'

function setUp(component: object): () => unknown {
  const instance = getCurrentInstance() as unknown as Instance
  const createElement = islandVmOf(instance)?.$createElement ?? borrowed().createElement
  const render = (): HostVNode[] =>
    renderHostComponent(createElement, component, instance.attrs, instance.slots)
  if (!optionsOf(component).functional) return useHostVNode(() => render()[0])
  return () => {
    const roots = vnodesFromHost(render(), instance.appContext)
    return roots.length === 1 ? roots[0] : roots
  }
}

const guestFor = /* @__PURE__ */ memoize((component: object) => ({
  name: optionsOf(component).name,
  __hostComponent: component,
  inheritAttrs: false,
  setup: () => setUp(component),
}))

/** Makes a component of Vue 2 usable in a component of Vue 3. */
export function fromHost<Component extends object>(component: Component): Component {
  check(
    isObject(component),
    'component',
    'a component that is written for Vue 2: its options, or a constructor',
  )
  const { __hostComponent, __vccOpts } = optionsOf(component) as Data
  return (__hostComponent ? component : (__vccOpts ?? guestFor(component))) as Component
}

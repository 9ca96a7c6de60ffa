import { check } from '../../../internals/arguments'
import { isObject, memoize } from '../../../internals/utils'
import { currentInstance } from '../component/current'
import type { Instance } from '../component/instance'
import type { ComponentOptions } from '../component/types'
import type { Data } from '../shared/values'
import { vnodesFromHost } from './content'
import type { HostNodeVNode } from './hostNode'
import { renderHostComponent } from './outputs'
import type { HostVm } from './types'
import { fromHostVue } from './vue'

/** A template ref gives the members of the host's instance. */
function exposeHostVm(instance: Instance): void {
  const vm = (): HostVm | undefined =>
    (instance.subTree as HostNodeVNode | null)?.link?.tree.carrier?._vnode?.componentInstance
  instance.exposed = new Proxy({} as Data, {
    has: (_, key) => key in (vm() ?? {}),
    get: (target, key: string) => (String(key).startsWith('__') ? target[key] : vm()?.[key as keyof HostVm]),
    set: (_, key, value) => Reflect.set(vm() ?? {}, key, value),
  })
}

const wrap = /* @__PURE__ */ memoize((component: object): ComponentOptions => ({
  name: (component as Data).name as string | undefined,
  __hostComponent: component,
  inheritAttrs: false,
  setup() {
    const instance = currentInstance()!
    const createElement = instance.nearestIsland?.vm.$createElement ?? fromHostVue().createElement
    exposeHostVm(instance)
    return () => {
      const rendered = renderHostComponent(createElement, component, instance.attrs, instance.slots)
      const roots = vnodesFromHost(rendered, instance.appContext)
      return roots.length === 1 ? roots[0] : roots
    }
  },
}))

/** Makes a component of Vue 2 usable in a component of Vue 3. */
export function fromHost<Component extends object>(component: Component): Component {
  check(
    isObject(component),
    'component',
    'a component that is written for Vue 2: its options, or a constructor',
  )
  return ((component as Data).__vccOpts ?? wrap(component)) as Component
}

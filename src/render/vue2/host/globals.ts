// What the host's plugins have added for all its components. On Vue 3, those would be on the app.
import { lookUp } from '../compiled/resolve'
import { isFunction, isHandler, type Data } from '../shared/values'
import { fromHost } from './fromHost'
import type { HostVm } from './types'

/** Packages look for these to tell that they are on Vue 2. */
const VUE2_API =
  /^\$(on|off|set|delete|mount|destroy|children|listeners|scopedSlots|vnode|isServer|ssrContext)$/

/** Such as `$router` or `$t`. */
export function globalPropertyOf(vm: HostVm, key: string): unknown {
  if (key[0] !== '$' || VUE2_API.test(key)) return undefined
  const value = vm[key as keyof HostVm]
  // A method needs the host's instance as its `this`. One that has members, as an HTTP client does, keeps them.
  return isHandler(value) ? new Proxy(value, { apply: (method, _, args) => method.apply(vm, args) }) : value
}

/** Such as `<router-link>`. */
export function globalComponentOf(vm: HostVm, name: string): unknown {
  const component = lookUp(vm.$options._base!.options.components as Data, name)
  const options = (isFunction(component) ? (component as unknown as Data).options : component) as
    Data | undefined
  if (!component || options?.abstract) return undefined
  return options?.__vccOpts ?? fromHost(component as object)
}

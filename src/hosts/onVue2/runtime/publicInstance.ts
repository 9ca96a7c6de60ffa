// What a guest's `this` has beyond Vue 3's own properties.
import { hasOwn } from '@vue/shared'
import { isFunction, type Data } from '../../../internals/utils'
import { islandVmOf, type Vue3Instance } from '../../vue3Types'
import type { Vue2Instance } from '../../vue2Types'
import { hostSideOf } from './hostSide'

/** Vue 3's own. */
const VUE3_API =
  /^\$(el|data|props|attrs|slots|refs|parent|root|host|emit|options|forceUpdate|nextTick|watch|)$/

/** Packages look for these to tell that they are on Vue 2, so a guest must not have them. */
const VUE2_API =
  /^\$(on|off|set|delete|mount|destroy|children|listeners|scopedSlots|vnode|isServer|ssrContext)$/

/** What a plugin of the host's has added to its instances, such as `$router` or `$t`. */
function globalPropertyOf(vm: Vue2Instance, key: string): unknown {
  const value = vm[key as keyof Vue2Instance]
  // A method needs the host's instance as its `this`. One that has members, as an HTTP client does, keeps them.
  return isFunction(value)
    ? new Proxy(value, { apply: (method, _, args) => Reflect.apply(method, vm, args) })
    : value
}

function extraPropertyOf(instance: Vue3Instance, key: string): unknown {
  const { ctx, appContext, type } = instance
  const isDefined = [ctx, appContext.config.globalProperties, type.__cssModules ?? {}].some((holder) =>
    hasOwn(holder, key),
  )
  if (isDefined || VUE2_API.test(key)) return undefined
  if (key === '$once' || key === '$createElement') return hostSideOf(instance)[key]
  const vm = islandVmOf(instance)
  return vm && globalPropertyOf(vm, key)
}

/** Code for both majors may tell Vue 2 by the host's `$root`, and then counts on these two. */
function withRegistries(options: Data): Data {
  for (const name of ['components', 'directives']) {
    if (!options[name])
      Reflect.defineProperty(options, name, { value: {}, configurable: true, writable: true })
  }
  return options
}

type Handlers = Required<ProxyHandler<Data>>

export const wrapPublicInstanceProxyHandlers = (handlers: Handlers): Handlers => ({
  ...handlers,
  get(ctx, key, receiver) {
    // Vue keeps the instance under `_`. The main entry reads these two names.
    if (key === '_isGuest') return true
    if (key === '_hostSide') return hostSideOf(ctx._ as Vue3Instance)
    if (key === '$options') return withRegistries(handlers.get(ctx, key, receiver))
    const isExtra = typeof key === 'string' && key[0] === '$' && !VUE3_API.test(key)
    return (
      (isExtra ? extraPropertyOf(ctx._ as Vue3Instance, key) : undefined) ?? handlers.get(ctx, key, receiver)
    )
  },
})

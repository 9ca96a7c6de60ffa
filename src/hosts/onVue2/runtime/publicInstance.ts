// What a guest's `this` has beyond Vue 3's own properties.
import { hasOwn } from '@vue/shared'
import type { Data } from '../../../internals/utils'
import { isMoved, type Vue3Instance } from '../../vue3Types'
import { hostVue } from '../hostVue'
import { hostSideOf } from './hostSide'

/** Vue 3's own. */
const VUE3_API =
  /^\$(el|data|props|attrs|slots|refs|parent|root|host|emit|options|forceUpdate|nextTick|watch|)$/

/** Packages look for these to tell that they are on Vue 2, so a guest must not have them. */
const VUE2_API = /^\$(on|off|set|delete|mount|destroy|children|listeners|scopedSlots|vnode)$/

/** The same holds for these, but the app's own moved files keep them. */
const OF_SERVER = /^\$(isServer|ssrContext)$/

type Lookup = (instance: Vue3Instance, key: string) => unknown

/** The border imports Vue's runtime, which imports this file. So it hands this in. */
let findInHost: Lookup | undefined

/** `lookup` gives what the host's instances have, such as `$router` or `$t`. */
export function shareHostProperties(lookup: Lookup): void {
  findInHost = lookup
}

function extraPropertyOf(instance: Vue3Instance, key: string): unknown {
  const { ctx, appContext, type } = instance
  const isDefined = [ctx, appContext.config.globalProperties, type.__cssModules ?? {}].some((holder) =>
    hasOwn(holder, key),
  )
  if (isDefined || VUE2_API.test(key) || (OF_SERVER.test(key) && !isMoved(instance))) return undefined
  if (key === '$once') return hostSideOf(instance)[key]
  return findInHost?.(instance, key) ?? (key === '$createElement' ? hostSideOf(instance)[key] : undefined)
}

/** Code for both majors may tell Vue 2 by the host's `$root`, and then counts on these two. */
function withRegistries(options: Data): Data {
  for (const name of ['components', 'directives']) {
    if (!options[name])
      Reflect.defineProperty(options, name, { value: {}, configurable: true, writable: true })
  }
  return options
}

/** An app may also add a name with no `$`, such as `parseTime`. */
const isOnPrototype = (key: string): boolean =>
  hasOwn(hostVue().prototype, key) && key[0] !== '_' && key !== 'constructor'

type Handlers = Required<ProxyHandler<Data>>

export const wrapPublicInstanceProxyHandlers = (handlers: Handlers): Handlers => ({
  ...handlers,
  get(ctx, key, receiver) {
    // Vue keeps the instance under `_`. The main entry reads these two names.
    if (key === '_isGuest') return true
    if (key === '_hostSide') return hostSideOf(ctx._ as Vue3Instance)
    if (key === '$options') return withRegistries(handlers.get(ctx, key, receiver))
    const isExtra =
      typeof key === 'string' &&
      (key[0] === '$' ? !VUE3_API.test(key) : isOnPrototype(key) && !handlers.has(ctx, key))
    return (
      (isExtra ? extraPropertyOf(ctx._ as Vue3Instance, key) : undefined) ?? handlers.get(ctx, key, receiver)
    )
  },
})

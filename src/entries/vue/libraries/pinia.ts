// What a Vue 3 file gets for `pinia` in a 2.7 app: the app's one Pinia, which runs on Vue 2, with what it does
// differently on Vue 3.
import * as pinia from 'pinia'
import { reactive } from 'vue-lockstep/vue'
import { isFunction, type Data, type Handler } from '../../../internals/utils'

export * from 'pinia'

/** Vue 2 leaves state alone that is reactive already, so this state sees a new key and an index write. */
function withReactiveState(argument: unknown): unknown {
  const { state } = Object(argument) as { state?: () => object }
  return isFunction(state) ? { ...(argument as object), state: () => reactive(state()) } : argument
}

export const defineStore: Handler = (...args) =>
  (pinia.defineStore as Handler)(...args.map(withReactiveState))

/** On Vue 2, Pinia gives a ref for every member of the store. */
export function storeToRefs(store: pinia.Store): Data {
  const isStateOrGetter = (name: string): boolean =>
    name in store.$state || (!/^[$_]/.test(name) && !isFunction(Reflect.get(store, name)))
  return Object.fromEntries(
    Object.entries(pinia.storeToRefs(store)).filter(([name]) => isStateOrGetter(name)),
  )
}

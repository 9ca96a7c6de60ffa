// What a Vue 3 file gets for `vuex` in an app that has Vuex 3: that package, with the two functions of Vuex 4.
import * as vueModule from 'vue'
import { getCurrentInstance, reactive } from 'vue-lockstep/vue'
import Vuex from 'vuex'

export * from 'vuex'
export default Vuex

/** Vue 2 leaves state alone that is reactive already, so this state sees a new key and an index write. */
export function createStore(options: { state?: object | (() => object) } = {}): object {
  // `Vue.use` does nothing the second time.
  const { default: Vue } = vueModule as unknown as { default: { use(plugin: unknown): void } }
  Vue.use(Vuex)
  const { state = {} } = options
  const store = new Vuex.Store({ ...options, state: reactive(typeof state === 'function' ? state() : state) })
  const replaceState = store.replaceState.bind(store)
  store.replaceState = (next) => replaceState(reactive(next))
  return store
}

export const useStore = (): unknown =>
  (getCurrentInstance()?.proxy as { $store?: unknown } | undefined)?.$store

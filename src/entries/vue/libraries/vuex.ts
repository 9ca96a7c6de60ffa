// What a Vue 3 file gets for `vuex` in an app that has Vuex 3: that package, with the two functions of Vuex 4.
import * as vueModule from 'vue'
import { getCurrentInstance } from 'vue-lockstep/vue'
import Vuex from 'vuex'

export * from 'vuex'
export default Vuex

export function createStore(options: object): object {
  // `Vue.use` does nothing the second time.
  const { default: Vue } = vueModule as unknown as { default: { use(plugin: unknown): void } }
  Vue.use(Vuex)
  return new Vuex.Store(options)
}

export const useStore = (): unknown =>
  (getCurrentInstance()?.proxy as { $store?: unknown } | undefined)?.$store

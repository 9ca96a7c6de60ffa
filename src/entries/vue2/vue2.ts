// In a 2.7 app, Vue 2's components are at home already, and the border is that of `vue-lockstep/vue`.
import * as vueModule from 'vue'
import { toHost } from 'vue-lockstep/vue'
import { FROM_VUE2 } from '../../internals/claims'
import { check } from '../../internals/arguments'
import type { Data } from '../../internals/utils'
import { withNativeListeners } from './nativeListeners'
import type { Vue2Constructor, Vue2Instance } from './types'

export function findVue2(): Vue2Constructor {
  const { default: Vue, options } = vueModule as unknown as {
    default?: Vue2Constructor
    options: { _base: Vue2Constructor }
  }
  // From a script tag the module is the constructor itself, which its options refer to.
  return Vue ?? options._base
}

export const fromVue3 = (component: object): object => toHost(component)

/** The mark has Vue 3's runtime, if the app has it, show the component through the border. */
export function fromVue2(component: object, native: string[]): object {
  if ('__vccOpts' in component || '__hostComponent' in component) return component
  const mark = { value: { component, native }, configurable: true }
  if (!native.length && Reflect.defineProperty(component, FROM_VUE2, mark)) return component
  return Object.defineProperty(withNativeListeners(component, native), FROM_VUE2, mark)
}

/** `app` is the app's root instance, or `Vue`. */
export function shareVue2(app: Data, rootOptions: object): Vue2Instance {
  check(app?._isVue || app?.use, 'app', "the app's root instance, or Vue")
  return app._isVue ? (app as Vue2Instance) : new (findVue2())(rootOptions)
}

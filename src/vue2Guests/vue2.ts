// In a 2.7 app the components are at home already.
import * as vueModule from 'vue'
import { check } from '../internals/arguments'
import type { Data } from '../internals/utils'
import type { Vue2Constructor, Vue2Instance } from './types'

export function findVue2(): Vue2Constructor {
  const { default: Vue, options } = vueModule as unknown as {
    default?: Vue2Constructor
    options: { _base: Vue2Constructor }
  }
  // From a script tag the module is the constructor itself, which its options refer to.
  return Vue ?? options._base
}

export function fromVue2(component: object, native: string[]): object {
  if (!native.length) return component
  return {
    functional: true,
    render(h: (...args: unknown[]) => unknown, { data, children }: { data: Data; children: unknown }) {
      const listeners = Object.entries(Object(data.on))
      const pick = (isNative: boolean): Data =>
        Object.fromEntries(
          listeners.filter(([event]) => native.includes(event.replace(/^[~!&]+/, '')) === isNative),
        )
      return h(
        component,
        { ...data, on: pick(false), nativeOn: { ...Object(data.nativeOn), ...pick(true) } },
        children,
      )
    },
  }
}

/** `app` is the app's root instance, or `Vue`. */
export function shareVue2(app: Data, rootOptions: object): Vue2Instance {
  check(app?._isVue || app?.use, 'app', "the app's root instance, or Vue")
  return app._isVue ? (app as Vue2Instance) : new (findVue2())(rootOptions)
}

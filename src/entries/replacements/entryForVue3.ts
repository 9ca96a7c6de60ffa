// What code of Vue 3's gets for `vue` and for `vue-lockstep/vue` in a Vue 3 app that has old files.
import type { App } from 'vue'
import type { Data } from '../../internals/utils'
import type { NativeOptions } from '../native'
import { checkFromHost, checkToHost, type ShareAppOptions } from '../vue/arguments'
import { automatic } from './automatic'
import * as vue3 from './vue3'

export * from './vue3'

/** An old file need not import `vue`, and so may not have done this. */
const withOldFiles =
  (create: typeof vue3.createApp): typeof vue3.createApp =>
  (...args) => {
    automatic.vue2ForOldFiles()
    return create(...args)
  }

export const createApp = /* @__PURE__ */ withOldFiles(vue3.createApp)
export const createSSRApp = /* @__PURE__ */ withOldFiles(vue3.createSSRApp)

/** It is the identity. An old file may yet import the result, as it did on 2.7. */
export function toHost(component: object, app?: App): object {
  checkToHost(component, app)
  automatic.noteVue3(component, app)
  return component
}

export const fromHost = (component: Data, options?: NativeOptions): object =>
  automatic.fromHost(component, checkFromHost(component, options))

export const shareApp = (app: App, options?: ShareAppOptions): void => automatic.shareApp(app, options)

export function markAsVue3<Value>(value: Value): Value {
  automatic.vue2ForOldFiles()
  automatic.markAsVue3(value)
  return value
}

export const supportNuxt = (): void => {}

export const withPortableTypes = <Component>(component: Component): Component => component

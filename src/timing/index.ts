// `vue-lockstep/timing`: Vue 3's timing between components, for a whole app on 2.7.
import * as vue from 'vue-demi'
import { noop } from '../internals/utils'
import * as vue2 from './vue2'

/**
 * Gives a 2.7 app Vue 3's timing between components, so that what depends on Vue 2's breaks before the upgrade. Install
 * it after `LockstepPlugin`. On Vue 3 it does nothing.
 *
 * @example
 * Vue.use(LockstepPlugin).use(Vue3Timing)
 */
export const Vue3Timing: { install(app: object): void } = {
  // The version is compared here, and not through `isVue2`, so that bundlers can drop the Vue 2 code.
  install: /* @__PURE__ */ (() => (vue.version < '3' ? vue2.install : noop))(),
}

// What an old file gets for `vue-lockstep/vue` in a Vue 3 app.
import type { App } from 'vue'
import { automatic } from './automatic'

export * from './entryForVue3'

export const toHost = (component: object, app?: App): object => automatic.toHost(component, app)

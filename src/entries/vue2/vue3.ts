// In a Vue 3 app, this entry has the border, and Vue 2 is the package `vue2`.
import type { App } from 'vue'
import * as border from '../../border'
import { expectIslands } from '../../hosts/onVue3/postJobs'
import { check } from '../../internals/arguments'

export { fromVue2 } from '../../border'
export { findVue2 } from '../../hosts/onVue3/guestVue'

export function fromVue3(component: object): object {
  expectIslands()
  return border.fromVue3(component)
}

export function shareVue2(app: App, rootOptions: object): object {
  check(app?._context, 'app', 'what createApp() returned')
  return border.shareVue2(app, rootOptions)
}

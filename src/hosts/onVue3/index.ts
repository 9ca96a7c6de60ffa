// The app is on Vue 3, which is never changed. Vue 2 is the package `vue2`, whose state and queue are joined to it.
import * as vue from 'vue-demi'
import { noop } from '../../internals/utils'
import { createElementOf } from '../createElement'
import type { Host } from '../host'
import type { CreateElement } from '../vue2Types'
import { prepareVue2 } from './prepare'

export { completeVue3View } from './composables/views'
export { sharePluginWithVue2 } from './plugin'
export { afterMountJobs, expectIslands, holdMountJobs, holdUnmountJobs } from './postJobs'
export { callVue3Slot, runVue2, runVue3, shareState } from './reactivity'
export { callVue2Slot, prepareRender } from './render'
export { adoptHydration, rendererFor } from './renderer'
export { joinQueues } from './scheduler'
export { renderVue2ToString } from './server'
export { prepareVue2 }

let unbound: CreateElement | undefined

export const createElement: Host['createElement'] = (...args) =>
  (unbound ??= createElementOf(prepareVue2()))(...args)
// eslint-disable-next-line no-restricted-properties -- On Vue 3, this is Vue's own.
export const createAppContext: Host['createAppContext'] = () => vue.createApp({})._context
export const serverRenderer: Host['serverRenderer'] = 'vue3'
export const boundaryForHydration: Host['boundaryForHydration'] = null

// The app's own context has the plugin, and its own devtools.
export const sharePluginWithVue3: Host['sharePluginWithVue3'] = noop
export const showInDevtools: Host['showInDevtools'] = noop

/** `vue` does not export `traverse`. To write a value out reads all of it too. */
export const traverse: Host['traverse'] = (value) => void vue.toDisplayString(value)

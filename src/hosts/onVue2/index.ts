// The app is on Vue 2.7. Vue 3 is the bundled runtime, on the host's own dependency tracking.
import { createAppContext as createContext, ssrUtils } from '@vue/runtime-core'
import { noop } from '../../internals/utils'
import type { Host } from '../host'
import { borrowed, hostVue } from './hostVue'
import { untracked } from './reactivity/source'
import { currentInstance, setCurrentInstance } from './runtime/globalObject'
import { queueRender } from './runtime/hostRendering'

export { completeVue3View } from './composables'
export { showInDevtools } from './devtools'
export { boundaryForHydration } from './hydration'
export { sharePluginWithVue3 } from './plugin'
export { afterMountJobs, holdMountJobs, holdUnmountJobs } from './postJobs'
export { traverse } from './reactivity'
export { joinQueues } from './queue'
export { rendererFor } from './renderers'

export const prepareVue2: Host['prepareVue2'] = () => hostVue()
export const createElement: Host['createElement'] = (...args) => borrowed().createElement(...args)
export const createAppContext: Host['createAppContext'] = () => createContext()
export const adoptHydration: Host['adoptHydration'] = noop
export const serverRenderer: Host['serverRenderer'] = 'vue2'
export const renderVue2ToString: Host['renderVue2ToString'] = null

export const runVue2: Host['runVue2'] = (task) => {
  // A composable in one of the host's components must not take a guest for the current instance.
  const rendering = ssrUtils.setCurrentRenderingInstance(null)
  try {
    return untracked(task)
  } finally {
    ssrUtils.setCurrentRenderingInstance(rendering)
  }
}

export const runVue3: Host['runVue3'] = (task) => {
  const outer = currentInstance
  try {
    return untracked(task)
  } catch (error) {
    // Vue's `resolvePropValue` leaves a component current when the default of its prop throws.
    setCurrentInstance(outer)
    throw error
  }
}

// Both majors share one dependency graph, and the host has its own plugin.
export const callVue3Slot: Host['callVue3Slot'] = (slot) => slot()
// Each render of a guest is one of the host's already: see ./runtime/hostRendering.ts.
export const callVue2Slot: Host['callVue2Slot'] = (_instance, slot) => slot()
export const prepareRender: Host['prepareRender'] = (instance, read) => ({
  read,
  renderAgain: () => queueRender(instance),
})
export const shareState: Host['shareState'] = (value) => value
export const expectIslands: Host['expectIslands'] = noop
export const sharePluginWithVue2: Host['sharePluginWithVue2'] = noop

// Sets a Node process up as a page with one Vue, and loads the built package into it.
import Module, { createRequire } from 'node:module'
import { JSDOM } from 'jsdom'
import { createRuntime } from './runtime.mjs'

export const require = createRequire(import.meta.url)

/** The installed package that stands for `vue`, for each Vue that the scripts run on. */
const VUES = { vue2: 'vue2', vue3: 'vue', compat: '@vue/compat' }

export function installDom() {
  const { window } = new JSDOM()
  for (const name of ['window', 'document', 'navigator', 'Element', 'HTMLElement', 'SVGElement', 'Node']) {
    Object.defineProperty(globalThis, name, { value: window[name], configurable: true })
  }
}

/**
 * Call once in a process. vue-demi is always its Vue 3 build: that is what
 * Vue 2.7 gets as well when vue-demi's postinstall has not run.
 */
export function loadVue(name) {
  const files = {
    vue: require.resolve(VUES[name]),
    'vue-demi': require.resolve('vue-demi/lib/v3/index.cjs'),
    ...(name === 'vue2' && { '@vue/test-utils': require.resolve('vue2-test-utils') }),
  }
  const resolveFilename = Module._resolveFilename
  Module._resolveFilename = (request, ...rest) => files[request] || resolveFilename(request, ...rest)

  const Vue = require('vue')
  if (name === 'vue2') Vue.config.productionTip = Vue.config.devtools = false
  return { ...createRuntime(Vue), lockstep: require('vue-lockstep') }
}

// A component's life with the main entry, and a page of `vue-lockstep/vue`, by each way of loading them.
import { join } from 'node:path'
import { read, writeFiles } from '../support/files'
import { fixture, inNode, inScriptTags, withVite, withWebpack } from './loaders'

/** Vue 3's order, from the documented table. */
export const lifeOn = (vue) =>
  `Vue ${vue}: setup, beforeCreate, hook:created, onMounted, watch 2, mounted, useOnUpdated, ` +
  'root beforeUnmount, clean-up, beforeDestroy, unmounted, hook:destroyed'

const IMPORTS = `import * as Vue from 'vue'\nimport * as lockstep from 'vue-lockstep'\nimport scenario from './scenario.cjs'\n`
const BUNDLED = `${IMPORTS}globalThis.result = scenario(Vue, lockstep)`
const BOTH_FORMATS = `${IMPORTS}import { createRequire } from 'node:module'
  const second = createRequire(import.meta.url)('vue-lockstep')
  if (second.onMounted === lockstep.onMounted) throw new Error('These should be two copies')
  console.log(await scenario(Vue, lockstep, second))`

function withScenario(app) {
  writeFiles(app, { 'scenario.cjs': fixture('scenario.cjs') })
  return app
}

export const MAIN_ENTRY = {
  ESM: (app) => inNode(withScenario(app), 'esm.mjs', `${IMPORTS}console.log(await scenario(Vue, lockstep))`),
  CJS: (app) =>
    inNode(
      withScenario(app),
      'cjs.cjs',
      `require('./scenario.cjs')(require('vue'), require('vue-lockstep')).then(console.log)`,
    ),
  'ESM and CJS at once': (app) => inNode(withScenario(app), 'both.mjs', BOTH_FORMATS),
  Vite: (app) => withVite(withScenario(app), BUNDLED),
  webpack: (app) => withWebpack(withScenario(app), BUNDLED),
}

export function mainEntryInScriptTag(app, vue, file) {
  const installed = (path) => read(join(app, 'node_modules', path))
  return inScriptTags(
    // A page's top-level `var` is global; that of a strict `eval` is not.
    `${installed(`vue/dist/${vue < '3' ? 'vue.runtime.min.js' : 'vue.runtime.global.prod.js'}`)};window.Vue = Vue`,
    installed(`vue-lockstep/dist/${file}`),
    `var module = {};${fixture('scenario.cjs')};window.result = module.exports(Vue, VueLockstep)`,
  )
}

export const PAGE = '<p>3.x a</p><b>jsx</b>'

const pageWith = (write) => `
  ${write('{ createApp, h, nextTick, reactive, toHost, version }', 'vue-lockstep/vue')}
  ${write('{ onMounted }', 'vue-lockstep')}
  ${write('{ jsx }', 'vue-lockstep/jsx-runtime')}
  async function scenario() {
    const state = reactive({ list: [] })
    const el = document.createElement('div')
    const Text = toHost({ setup: () => (onMounted(() => (state.list[0] = 'a')), () => h('p', version[0] + '.x ' + state.list)) })
    createApp({ render: () => [h(Text), jsx('b', { children: 'jsx' })] }).mount(el)
    await nextTick()
    return el.innerHTML
  }
`
const ESM = pageWith((names, from) => `import ${names} from '${from}'`)
const CJS = pageWith((names, from) => `const ${names} = require('${from}')`)
const ONE_COPY = `const { createRequire } = await import('node:module')
  if (createRequire(import.meta.url)('vue-lockstep/vue').h !== h) throw new Error('There are two copies')\n`

export const VUE_ENTRY = {
  ESM: (app) => inNode(app, 'render.mjs', `${ESM}${ONE_COPY}console.log(await scenario())`),
  CJS: (app) => inNode(app, 'render.cjs', `${CJS}scenario().then(console.log)`),
  Vite: (app) => withVite(app, `${ESM}globalThis.result = scenario()`),
  webpack: (app) => withWebpack(app, `${ESM}globalThis.result = scenario()`),
}

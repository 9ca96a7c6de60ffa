// One source tree, built by Vite for either host and run in jsdom. Its folder `old` is for Vue 2, and `new` for Vue 3.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { JSDOM, VirtualConsole } from 'jsdom'
import { build } from 'vite'
import { afterAll } from 'vitest'
import { lockstep } from '../../../src/bundlers/vite'
import { writeFiles } from '../../../test-e2e/support/files'

const top = realpathSync(mkdtempSync(join(tmpdir(), 'lockstep-')))
afterAll(() => rmSync(top, { recursive: true }))

const same = (...names) => Object.fromEntries(names.map((name) => [name, name]))

const PACKAGES = {
  ...same('vue2', 'pinia', 'element-ui', 'vue-class-component'),
  ...same('@vitejs/plugin-vue', '@vitejs/plugin-vue2', '@vue/compiler-sfc'),
  ...{ 'vue-lockstep': '..', 'vue-router': 'vue-router3', vuex: 'vuex3', 'vue-i18n': 'vue-i18n8' },
}

/** The checkout's own packages see its Vue 3, and its vue-demi is set up for that. */
const ALIASES_ON_VUE2 = {
  vue: resolve('node_modules/vue2/dist/vue.runtime.esm.js'),
  'vue-demi': resolve('node_modules/vue-demi/lib/v2.7/index.mjs'),
}

/** The one file that differs. `old/options.js` has the options of the root, and `start` may change the app. */
const MAIN = {
  2: (
    root,
  ) => `import Vue from 'vue'\nimport App from '${root}'\nimport options, { start } from './old/options.js'
    start(Vue)
    new Vue({ ...options, render: (h) => h(App) }).$mount('p')`,
  3: (root) => `import { createApp } from 'vue'\nimport { shareVue2 } from 'vue-lockstep/vue2'
    import App from '${root}'\nimport options, { start } from './old/options.js'
    const app = createApp(App)
    start(app)
    shareVue2(app, options)
    app.mount('p')`,
}

export const optionsFile = (code = '', options = '', start = '') =>
  `import Vue from 'vue'\n${code}\nexport default { ${options} }\nexport function start(app) { ${start} }`

export const sfc = (script, template, attributes = '') =>
  `<script ${attributes}>${script}</script><template>${template}</template>`

export const setupSfc = (script, template) => sfc(script, template, 'setup')

let count = 0

export async function buildFor(
  host,
  files,
  { root = './old/App.vue', packages, options, plugins = [], without = [] } = {},
) {
  const app = join(top, `app${++count}`)
  for (const [name, installed] of Object.entries({
    ...PACKAGES,
    vue: host === 2 ? 'vue2' : 'vue',
    ...packages,
  })) {
    if (without.includes(name)) continue
    const link = join(app, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(resolve('node_modules', installed), link)
  }
  writeFiles(app, {
    'main.js': MAIN[host](root),
    'old/options.js': optionsFile(),
    'new/none.js': '',
    ...files,
  })
  const vue2 = { files: ['old'], packages: ['element-ui', 'vue-class-component'], ...options?.vue2 }
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': '"development"', __VUE_PROD_DEVTOOLS__: 'false' },
    plugins: [...plugins, lockstep({ vue3: { files: ['new'] }, ...options, vue2 })],
    resolve: { alias: host === 2 ? ALIASES_ON_VUE2 : {} },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: join(app, 'main.js'), output: { format: 'iife' } },
    },
  })
  return output[0].code
}

/** Resolves to the running page. Its code may call `log`. What it warns of is a warning of the test's. */
export async function runOn(...args) {
  const calls = []
  const virtualConsole = new VirtualConsole()
  for (const level of ['warn', 'error', 'jsdomError'])
    virtualConsole.on(level, (...parts) => console.warn(parts.join(' ')))
  const { window } = new JSDOM('<p></p>', {
    runScripts: 'outside-only',
    virtualConsole,
    url: 'http://localhost/',
    pretendToBeVisual: true,
  })
  window.log = (text) => void calls.push(text)
  window.eval(await buildFor(...args))
  const settle = () => new Promise((done) => setTimeout(done))
  await settle()
  const { body } = window.document
  return {
    window,
    settle,
    text: () => body.textContent.replace(/\s+/g, ' ').trim(),
    take: () => calls.splice(0),
    click: (selector) => (body.querySelector(selector).click(), settle()),
  }
}

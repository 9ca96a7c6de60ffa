// Builds the same pages for each set-up, with Vite and the bundler plugin, as an app would.
import { fileURLToPath } from 'node:url'
import vue3 from '@vitejs/plugin-vue'
import vue2 from '@vitejs/plugin-vue2'
import { build } from 'vite'
import { lockstep } from 'vue-lockstep/vite'
import * as compiler from 'vue2/compiler-sfc'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const installed = (file) => path(`../../../node_modules/${file}`)

const ON_VUE2 = {
  alias: {
    vue: installed('vue2/dist/vue.runtime.esm.js'),
    'vue-demi': installed('vue-demi/lib/v2.7/index.mjs'),
  },
  mount: 'onVue2',
}
const forVue2 = () => vue2({ compiler, template: { compilerOptions: { whitespace: 'condense' } } })
const moved = (...names) =>
  lockstep({ vue3: { files: names.map((name) => `scripts/bench/pages/${name}.vue`) } })

const SET_UPS = {
  'plain 2.7': { ...ON_VUE2, plugins: () => [forVue2()] },
  'moved, on 2.7': { ...ON_VUE2, plugins: () => [forVue2(), moved('Table', 'List', 'Form', 'Row')] },
  'on Vue 3, with the old kit': {
    mount: 'onVue3',
    plugins: () => [vue3(), lockstep({ vue2: { packages: ['element-ui'] } })],
  },
  'plain Vue 3': { mount: 'withoutKit', plugins: () => [vue3()] },
  '@vue/compat': {
    alias: { vue: installed('@vue/compat/dist/vue.runtime.esm-bundler.js') },
    mount: 'onCompat',
    plugins: () => [vue3({ template: { compilerOptions: { compatConfig: { MODE: 2 } } } })],
  },
}

export const hasSetUp = (name) => name in SET_UPS

/** Resolves to a script that adds one side to the page. */
export async function buildSetUp(name) {
  const { alias = {}, mount, plugins } = SET_UPS[name]
  const aliases = {
    'vue-demi': installed('vue-demi/lib/v3/index.mjs'),
    ...alias,
    '#mount': path(`mount/${mount}.js`),
  }
  const { output } = await build({
    root: path('../../..'),
    configFile: false,
    logLevel: 'error',
    plugins: plugins(),
    resolve: {
      alias: Object.entries(aliases).map(([find, replacement]) => ({
        find: RegExp(`^${find}$`),
        replacement,
      })),
    },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: path('side.js'), output: { format: 'iife' }, tsconfig: false },
    },
  })
  return output[0].code
}

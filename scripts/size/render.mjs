// `vue-lockstep/vue` costs a Vue 3 app next to nothing, and a 2.7 app only the parts that it imports.
import * as Vue from '@vue/runtime-dom'
import { buildApp, createApp } from './apps.mjs'

const NAMES = 'createApp, h, ref, computed, watch, onMounted, Teleport, Transition, useId, vModelText'
const ALL_NAMES = Object.keys(Vue)
  .filter((name) => !/^(default|__esModule|module.exports)$/.test(name))
  .join(', ')
const ADAPTER_TEXT = 'FunctionalRenderContext({}'
const using = (names, from) => `import { ${names} } from '${from}'\nglobalThis.used = [${names}]\n`

// As for the main entry, the ceilings only catch lost tree-shaking. `without` is text from a part that must be absent.
const ON_VUE2 = [
  { names: 'ref, computed, watch', ceiling: 16_000, without: 'createElementNS' },
  { names: 'createApp, h', ceiling: 33_000, without: 'Hydration completed' },
  { names: 'toHost', ceiling: 66_000, without: 'transitionProperty' },
  {
    names: `toHost, fromHost, KeepAlive, TransitionGroup, ${NAMES}`,
    ceiling: 73_000,
    without: 'Invalid prop',
  },
]

export async function checkRenderEntry(folder, verify) {
  const vue3App = createApp(folder, 'render vue3', 'vue')
  for (const bundler of ['Vite', 'webpack']) {
    const layered = (names) =>
      buildApp(vue3App, bundler, using(`toHost, fromHost, ${names}`, 'vue-lockstep/vue'))
    const growth = (await layered(NAMES)).size - (await buildApp(vue3App, bundler, using(NAMES, 'vue'))).size
    verify(growth < 300, `vue-lockstep/vue adds ${growth} B to a Vue 3 app built by ${bundler}`)
    verify(
      !(await layered(ALL_NAMES)).code.includes(ADAPTER_TEXT),
      'with every name imported, it still has no adapter',
    )
  }

  const vue2App = createApp(folder, 'render vue2', 'vue2')
  const host = `import Vue from 'vue'\nglobalThis.host = Vue\n`
  for (const bundler of ['Vite', 'webpack']) {
    const plain = await buildApp(vue2App, bundler, host)
    const count = (code, text) => code.split(text).length
    for (const { names, ceiling, without } of ON_VUE2) {
      const { code, size } = await buildApp(vue2App, bundler, host + using(names, 'vue-lockstep/vue'))
      verify(
        size - plain.size <= ceiling &&
          code.includes(ADAPTER_TEXT) &&
          count(code, without) === count(plain.code, without),
        `on 2.7, by ${bundler}, ${names}: ${size - plain.size} B, under a ceiling of ${ceiling} B, and with no "${without}"`,
      )
    }
  }
}

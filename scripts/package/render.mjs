// `vue-lockstep/vue`, by each way of loading it.
import { inNode, withVite, withWebpack } from './loaders.mjs'

export const EXPECTED_PAGE = '<p>3.x a</p><b>jsx</b>'

const SCENARIO = `
async function scenario() {
  const state = reactive({ list: [] })
  const el = document.createElement('div')
  const Text = toHost({ setup: () => (onMounted(() => (state.list[0] = 'a')), () => h('p', version[0] + '.x ' + state.list)) })
  createApp({ render: () => [h(Text), jsx('b', { children: 'jsx' })] }).mount(el)
  await nextTick()
  return el.innerHTML
}`
const NAMES = '{ createApp, h, nextTick, reactive, toHost, version }'
const imports = (write) =>
  [
    write(NAMES, 'vue-lockstep/vue'),
    write('{ onMounted }', 'vue-lockstep'),
    write('{ jsx }', 'vue-lockstep/jsx-runtime'),
  ].join('\n')
const ESM = imports((names, from) => `import ${names} from '${from}'`) + SCENARIO
const CJS = imports((names, from) => `const ${names} = require('${from}')`) + SCENARIO

export const RENDER_LOADERS = {
  ESM: (app) =>
    inNode(
      app,
      'render.mjs',
      `${ESM}
      const { createRequire } = await import('node:module')
      if (createRequire(import.meta.url)('vue-lockstep/vue').h !== h) throw new Error('There are two copies')
      console.log(await scenario())`,
    ),
  CJS: (app) => inNode(app, 'render.cjs', `${CJS}\nscenario().then(console.log)`),
  Vite: (app) => withVite(app, `${ESM}\nglobalThis.result = scenario()`),
  webpack: (app) => withWebpack(app, `${ESM}\nglobalThis.result = scenario()`),
}

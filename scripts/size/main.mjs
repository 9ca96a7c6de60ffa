// The main entry keeps its tree-shaking, and a production bundle carries nothing that it should not.
import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import { minify } from 'terser'
import { build } from 'vite'

// These are no targets. Each is far enough above its figure to be reached only when unused code stays in.
const CEILINGS = [
  { name: 'onMounted + onUnmounted', exports: '{ onMounted, onUnmounted }', ceiling: 2000 },
  { name: 'defineComponent', exports: '{ defineComponent }', ceiling: 5000 },
  { name: 'defineComponent + h + useAttrs', exports: '{ defineComponent, h, useAttrs }', ceiling: 7500 },
  { name: 'the whole main entry', exports: '*', ceiling: 17_000 },
]
// Each text stands in the development bundle, which shows that looking for it means something.
const DEVELOPMENT_TEXTS = ['console.warn', 'too late', 'no current component', 'mixed-order', 'leans on']
const VUE2_FIELDS = [
  '_isBeingDestroyed',
  'hook:beforeDestroy',
  '_propKeys',
  '_parentListeners',
  '__patch__',
  '$vnode',
]

/** What Vite makes of `exports` of the package. With `withVue`, Vue 3 is bundled too, as in an app. */
async function bundleIn(folder, exports, { mode = 'production', withVue = false } = {}) {
  const entry = join(folder, 'entry.mjs')
  writeFileSync(entry, `export ${exports} from ${JSON.stringify(resolve('dist/index.mjs'))}`)
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    resolve: { alias: withVue ? { 'vue-demi': resolve('node_modules/vue-demi/lib/v3/index.mjs') } : {} },
    build: {
      write: false,
      target: 'es2021',
      lib: { entry, formats: ['es'] },
      rolldownOptions: { external: withVue ? [] : ['vue-demi'], output: { minify: true } },
    },
  })
  return output[0].code
}

export async function checkMainEntry(folder, verify) {
  const bundle = (...args) => bundleIn(folder, ...args)
  for (const { name, exports, ceiling } of CEILINGS) {
    const { code } = await minify(await bundle(exports), {
      module: true,
      ecma: 2021,
      compress: { passes: 3 },
    })
    const size = gzipSync(code, { level: 9 }).length
    verify(size <= ceiling, `${name}: ${size} B, under a ceiling of ${ceiling} B`)
  }

  const [development, production] = [await bundle('*', { mode: 'development' }), await bundle('*')]
  for (const text of DEVELOPMENT_TEXTS) {
    verify(
      development.includes(text) && !production.includes(text),
      `"${text}" is in development builds only`,
    )
  }

  const app = await bundle('*', { withVue: true })
  for (const field of VUE2_FIELDS) {
    verify(production.includes(field) && !app.includes(field), `Vue 2's ${field} is not in a Vue 3 app`)
  }
}

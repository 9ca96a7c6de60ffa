import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const installed = (file) => fileURLToPath(new URL(`../../node_modules/${file}`, import.meta.url))

const BUILDS = {
  vue2: { vue: 'vue2/dist/vue.runtime.esm.js', demi: 'v2.7', bridge: 'vue2' },
  vue3: { vue: 'vue/dist/vue.runtime.esm-bundler.js', demi: 'v3', bridge: 'vue3' },
  compat: { vue: '@vue/compat/dist/vue.runtime.esm-bundler.js', demi: 'v3', bridge: 'vue3' },
}

/** A production bundle of the module at the URL `entry`, with one Vue and the built package. */
export async function bundleFor(name, entry) {
  const { vue, demi, bridge } = BUILDS[name]
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    write: false,
    // The project's own would lead to the source.
    tsconfigRaw: {},
    logLevel: 'error',
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    alias: {
      vue: installed(vue),
      'vue-demi': installed(`vue-demi/lib/${demi}/index.mjs`),
      '@vue-bridge/runtime': installed(`@vue-bridge/runtime/dist-${bridge}/index.es.mjs`),
    },
  })
  return outputFiles[0].text
}

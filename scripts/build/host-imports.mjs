// A Rollup and Vite plugin that compiles src/border/ for one host. src/hosts/host.ts says what a host supplies.
import { fileURLToPath } from 'node:url'

const VUE3_API = { onVue2: '@vue/runtime-dom', onVue3: 'vue-demi' }

/** `host` is `onVue2` or `onVue3`. tsconfig.json maps the same specifiers, for their types. */
export const hostImports = (host) => ({
  name: 'host-imports',
  enforce: 'pre',

  resolveId(specifier, importer) {
    if (specifier === '#vue3') return this.resolve(VUE3_API[host], importer)
    if (specifier !== '#host') return null
    return fileURLToPath(new URL(`../../src/hosts/${host}/index.ts`, import.meta.url)).replaceAll('\\', '/')
  },
})

import { fileURLToPath } from 'node:url'
import { exampleLibrary } from './library.mjs'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

/**
 * Two Vues on one page. A module imported with `?vue=2` passes the query on to all
 * that it imports, so the layer and the scene are loaded once for each major.
 */
const onePerMajor = {
  name: 'one-per-major',
  enforce: 'pre',
  async resolveId(specifier, importer = '') {
    const major = /\?vue=(\d)/.exec(importer)?.[1]
    if (!major || specifier.includes('?')) return null
    if (specifier === 'vue' || specifier === 'vue-demi')
      return this.resolve(major === '2' ? 'vue2' : 'vue', path('main.js'))
    const resolved = await this.resolve(specifier, importer.split('?')[0])
    return resolved && `${resolved.id}?vue=${major}`
  },
}

/** The dev server converts CommonJS only in dependencies, and these files of the package are not in one here. */
const optionalPeers = {
  name: 'optional-peers',
  enforce: 'pre',
  load(id) {
    if (id.includes('/optionalVue2.cjs'))
      return "import vue2 from 'vue2/dist/vue.esm.js'\nexport default { vue2 }"
    return /dist\/vue\/(optionalRenderer|empty)\.cjs/.test(id) ? 'export default {}' : null
  },
}

export default {
  root: path('.'),
  plugins: [optionalPeers, onePerMajor, exampleLibrary],
  resolve: {
    alias: {
      'vue-lockstep/vue2': path('../dist/vue/vue2.mjs'),
      'vue-lockstep/vue': path('../dist/vue/indirect.mjs'),
    },
  },
  define: {
    __VUE_OPTIONS_API__: true,
    __VUE_PROD_DEVTOOLS__: false,
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
  },
  optimizeDeps: { noDiscovery: true, include: ['vue', 'vue2', 'vue2/dist/vue.esm.js'] },
  server: { host: '127.0.0.1' },
}

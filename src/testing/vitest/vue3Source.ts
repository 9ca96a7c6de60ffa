// The option `source: 'vue3'`. On 2.7 all code gets `vue-lockstep/vue` for `vue`, Test Utils 2 included. Only this
// package itself gets Vue 2.7.
import { join } from 'node:path'
import type { Files, Redirects } from '../../internals/redirects'

const inFolder = (folder: string, forImport: string, forRequire: string): Files[string] => ({
  import: join(folder, forImport),
  require: join(folder, forRequire),
})

/** `ofVue2` and `ofVue3` are what the two projects would have had without the option. */
export function redirectsToEntry(ofVue2: Redirects, ofVue3: Redirects, dist: string): Redirects {
  const entry = inFolder(dist, 'vue/node.mjs', 'vue/index.cjs')
  const demiForVue2 = join(ofVue2.files['vue-demi'].import, '..')
  return {
    from: ofVue3.from,
    // Subpaths such as `vue/compiler-sfc` stay Vue 3's.
    packages: {
      ...ofVue2.packages,
      vue: ofVue3.packages.vue,
      '@vue/test-utils': ofVue3.packages['@vue/test-utils'],
    },
    files: { ...ofVue3.files, vue: entry, '@vue/runtime-core': entry, '@vue/runtime-dom': entry },
    exceptions: {
      folders: [dist, demiForVue2],
      files: { vue: ofVue2.files.vue, 'vue-demi': ofVue2.files['vue-demi'] },
    },
  }
}

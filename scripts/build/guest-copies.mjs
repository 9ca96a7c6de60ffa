// A Rollup and Vite plugin that compiles a module a second time, for the Vue that guests run on.
// The source reads Vue from vue-demi, which gives the host's. In the copy, each module gets the other major instead.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const inSource = (path) => fileURLToPath(new URL(`../../src/${path}`, import.meta.url)).replaceAll('\\', '/')

/** tsconfig.json maps the same specifiers, for their types. */
const COPIES = {
  onVue2: {
    specifier: '#plugin/onVue2',
    source: inSource('plugin/guests.ts'),
    vue: inSource('hosts/onVue3/guestVue.ts'),
  },
  onVue3: { specifier: '#plugin/onVue3', source: inSource('plugin/guests.ts'), vue: '@vue/runtime-dom' },
}

/** These do not depend on which Vue is running, so the copy uses them as they are. */
const SHARED =
  /\/src\/(dialects\/\w+|internals\/(arguments|dev|hidden|names|override|phases|utils|vue2\/(errors|runner))|lifecycle\/teardown\/vue2\/\w+)\.ts$/

// A copy of `a.ts` has the id `a.onVue2.ts`, so that other plugins still take it for TypeScript.
const SUFFIX = /\.(onVue[23])\.ts$/
const idOfCopy = (file, name) => file.replace(/\.ts$/, `.${name}.ts`)
const fileOf = (id) => id.replace(SUFFIX, '.ts')

/** Vue 2's copy also has Vue 3's adapters until they are shaken out, and those read names that it lacks. */
export const isExpectedWarning = ({ code, id = '' }) => code === 'MISSING_EXPORT' && id.endsWith('.onVue2.ts')

export const isGuestCopy = (id = '') => SUFFIX.test(id)

export const guestCopies = () => ({
  name: 'guest-copies',
  enforce: 'pre',

  async resolveId(specifier, importer = '') {
    const start = Object.keys(COPIES).find((name) => COPIES[name].specifier === specifier)
    if (start) return idOfCopy(COPIES[start].source, start)
    // Vite asks again for an id that it has turned into a URL.
    if (isGuestCopy(specifier)) return inSource(specifier.split('/src/').at(-1))

    const [, name] = SUFFIX.exec(importer) ?? []
    if (!name) return null
    if (specifier === 'vue-demi') return this.resolve(COPIES[name].vue, fileOf(importer))
    const { id } = await this.resolve(specifier, fileOf(importer))
    return SHARED.test(id) ? id : idOfCopy(id, name)
  },

  load: (id) => (isGuestCopy(id) ? readFileSync(fileOf(id), 'utf8') : null),
})

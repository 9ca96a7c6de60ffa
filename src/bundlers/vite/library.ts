import type { Plugin } from 'vite'
import { LIBRARY_EXTERNALS, replacementFor } from '../specifiers'

type Paths = Record<string, string> | ((id: string) => string) | undefined

const PATHS = Object.fromEntries(['vue', 'vue/jsx-runtime'].map((id) => [id, replacementFor(id)!]))

export function libraryPlugin(): Plugin {
  return {
    name: 'vue-lockstep:library',
    // A library is developed on Vue 3, where there is nothing to change.
    apply: 'build',
    enforce: 'pre',

    async resolveId(specifier, importer, options) {
      // A bundled dependency may use vue-demi, whose build for Vue 3 imports `vue` in turn.
      if (specifier === 'vue-demi') return this.resolve('vue-demi/lib/v3/index.mjs', importer, options)
      const id = replacementFor(specifier) ?? specifier
      return LIBRARY_EXTERNALS.includes(id) ? { id, external: true } : null
    },

    // What the configuration lists as external never comes to `resolveId`.
    outputOptions(output) {
      const given = output.paths as Paths
      const pathOf = (id: string): string => (typeof given === 'function' ? given(id) : (given?.[id] ?? id))
      const paths =
        typeof given === 'function'
          ? (id: string) => replacementFor(id) ?? pathOf(id)
          : { ...given, ...PATHS }
      return { ...output, paths }
    },
  }
}

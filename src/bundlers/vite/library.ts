import type { Plugin, Rolldown } from 'vite'
import { checkTool, ROLLUP_FOR_LIBRARY } from '../../internals/tools'
import { checkLibraryExternal, GLOBAL_CHECK, GLOBAL_NAMES } from '../library'
import { ENTRY, LIBRARY_EXTERNALS, replacementFor } from '../specifiers'

type Paths = Record<string, string> | ((id: string) => string) | undefined

const PATHS = Object.fromEntries(
  ['vue', 'vue/jsx-runtime', '@vue/reactivity'].map((id) => [id, replacementFor(id)!]),
)

const GLOBAL_OF_VUE = Object.fromEntries([['vue', GLOBAL_NAMES[ENTRY]]])

/** For a UMD or IIFE build. */
function withGlobalNames(given: Paths): Paths {
  if (typeof given === 'function') return (id) => GLOBAL_NAMES[replacementFor(id) ?? id] ?? given(id)
  return { ...GLOBAL_NAMES, ...given, ...GLOBAL_OF_VUE }
}

export function libraryPlugin(allowExternal: string[] | undefined): Plugin {
  let root = process.cwd()
  return {
    name: 'vue-lockstep:library',
    // A library is developed on Vue 3, where there is nothing to change.
    apply: 'build',
    enforce: 'pre',
    configResolved: (config) => void (root = config.root),

    buildStart() {
      checkTool('lockstep()', ROLLUP_FOR_LIBRARY, this.meta.rollupVersion)
    },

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
      const isScript = output.format === 'umd' || output.format === 'iife'
      const { banner = '' } = output
      const script = isScript && {
        globals: withGlobalNames(output.globals as Paths),
        banner: async (chunk: Rolldown.RenderedChunk) =>
          `${typeof banner === 'function' ? await banner(chunk) : banner}${GLOBAL_CHECK}`,
      }
      return { ...output, paths, ...script }
    },

    renderChunk(_code, { imports, dynamicImports }) {
      for (const id of [...imports, ...dynamicImports]) checkLibraryExternal(id, root, allowExternal)
    },
  }
}

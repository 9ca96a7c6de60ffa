// The plugins for an app that has files of both majors.
import type { Plugin } from 'vite'
import { isWholeScript, markExports } from '../files/marks'
import type { Guests } from '../guests'
import type { AppOptions } from '../options'
import { fileOf, isOfVueFile, withSlashes } from '../packageSet'
import { importsAutomatically, offerAutoImports } from '../templates'
import { compilerPlugin, sourcedBlocksPlugin } from './compilers'
import { jsxPlugins } from './jsx'
import { optionsWithTransforms } from './templates'

function autoImportsPlugin(guests: () => Guests): Plugin {
  let isOffered: boolean | undefined
  return {
    name: 'vue-lockstep:auto-imports',
    transform(code, id) {
      if (!isOfVueFile(id) || !guests().compiles(id)) return null
      const { root, major } = guests()
      isOffered ??= importsAutomatically(root, major)
      return isOffered ? { code: offerAutoImports(code, major), map: null } : null
    },
  }
}

function marksPlugin(guests: () => Guests): Plugin {
  let cacheFolder: string | undefined
  return {
    name: 'vue-lockstep:marks',
    enforce: 'post',
    configResolved: (config) => void (cacheFolder = `${withSlashes(config.cacheDir)}/`),
    transform(given, id, { ssr } = {} as never) {
      // The dev server keeps bundled packages there, which may be outside `node_modules`.
      if (cacheFolder && id.startsWith(cacheFolder)) return null
      const major = isWholeScript(id) && guests().majorOf(id)
      if (major) guests().files.warnIfUnlisted(id)
      let code =
        (major && guests().hasFiles && markExports(given, major, fileOf(id).endsWith('.vue'))) || given
      // The file was compiled as for the browser, and the server has no hot reload.
      if (ssr && guests().compiles(id)) code = code.replace(/import\.meta\.hot\./g, 'import.meta.hot?.')
      return code === given ? null : { code, map: null }
    },
  }
}

export const filePlugins = (guests: () => Guests, options: AppOptions): Plugin[] => [
  sourcedBlocksPlugin(guests),
  compilerPlugin(2, guests, options.vue2?.options),
  compilerPlugin(3, guests, optionsWithTransforms(options.vue3?.options, { ...options, isMoved: true })),
  autoImportsPlugin(guests),
  ...jsxPlugins(guests),
  marksPlugin(guests),
]

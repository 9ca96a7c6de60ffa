import type { Plugin } from 'esbuild'
import type { Guests } from '../guests'

/** Up to version 7, Vite's dev server bundles dependencies with esbuild. */
export const esbuildPlugin = (name: string, guests: Guests): Plugin => ({
  name,
  setup(build) {
    build.onResolve({ filter: /vue|^pinia$/ }, ({ path, importer }) => {
      const replacement = guests.redirect(path, importer)
      // Always as an import, so that a CommonJS package gets the same copy.
      const options = {
        kind: 'import-statement',
        resolveDir: guests.root,
        importer: `${guests.root}/package.json`,
      } as const
      return replacement ? build.resolve(replacement, options) : undefined
    })
  },
})

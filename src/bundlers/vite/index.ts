// `vue-lockstep/vite`, which also serves Rollup.
import { readOptions, type BundlerOptions } from '../options'
import { appPlugin } from './app'
import { libraryPlugin } from './library'

export type { BundlerOptions }

/** A plugin that sends imports of `vue` to `vue-lockstep/vue`: a library's own, or in an app those of `packages`. */
export function lockstep(options: BundlerOptions = {}): { name: string } {
  const appOptions = readOptions(options, 'lockstep')
  // Vite takes a list of plugins wherever it takes one.
  return appOptions ? (appPlugin(appOptions) as { name: string }) : libraryPlugin(options.allowExternal)
}

export default lockstep

// `vue-lockstep/vite`, which also serves Rollup.
import { readOptions, type BundlerOptions } from '../options'
import { appPlugin } from './app'
import { libraryPlugin } from './library'

export type { BundlerOptions }

/**
 * A plugin for Vite and Rollup that gives code of one major its own Vue in an app of the other. With no options, it
 * builds a library for both majors.
 *
 * @example
 * plugins: [vue(), lockstep({ vue3: { packages: ['element-plus'] } })]
 */
export function lockstep(options: BundlerOptions = {}): { name: string } {
  const appOptions = readOptions(options, 'lockstep')
  // Vite takes a list of plugins wherever it takes one.
  return appOptions ? (appPlugin(appOptions) as { name: string }) : libraryPlugin(options.allowExternal)
}

export default lockstep

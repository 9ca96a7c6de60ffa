// `vue-lockstep/vite`, which also serves Rollup.
import { readPackages, type BundlerOptions } from './options'
import { appPlugin } from './vite/app'
import { libraryPlugin } from './vite/library'

export type { BundlerOptions }

/** A plugin that sends imports of `vue` to `vue-lockstep/vue`: a library's own, or in an app those of `packages`. */
export function lockstep(options: BundlerOptions = {}): { name: string } {
  const packages = readPackages(options, 'lockstep')
  return packages ? appPlugin(packages) : libraryPlugin()
}

export default lockstep

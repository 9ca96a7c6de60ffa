// `vue-lockstep/webpack`, for webpack 4 and 5, and for Rspack.
import type { Compiler } from 'webpack'
import { readOptions, type AppOptions, type BundlerOptions } from '../options'
import { applyToApp } from './app'
import { NAME } from './hooks'
import { applyToLibrary } from './library'

export type { BundlerOptions }

/**
 * Sends imports of `vue` to `vue-lockstep/vue`: a library's own, or in an app those of `packages`.
 *
 * @example
 * plugins: [new LockstepWebpackPlugin({ packages: ['element-plus'] })]
 */
export class LockstepWebpackPlugin {
  private readonly appOptions: AppOptions | undefined

  constructor(private readonly options: BundlerOptions = {}) {
    this.appOptions = readOptions(options, NAME)
  }

  apply(compiler: object): void {
    if (this.appOptions) applyToApp(compiler as Compiler, this.appOptions)
    else applyToLibrary(compiler as Compiler, this.options.allowExternal)
  }
}

export default LockstepWebpackPlugin

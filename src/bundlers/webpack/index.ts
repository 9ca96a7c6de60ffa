// `vue-lockstep/webpack`, for webpack 4 and 5, and for Rspack.
import type { Compiler } from 'webpack'
import { checkTool, RSPACK, WEBPACK } from '../../internals/tools'
import { readOptions, type AppOptions, type BundlerOptions } from '../options'
import { applyToApp } from './app'
import { NAME } from './hooks'
import { applyToLibrary } from './library'

export type { BundlerOptions }

/** webpack 5 and Rspack tell their version, and Rspack claims one of webpack's as well. Earlier releases differ by `hooks`. */
function checkBundler({ hooks, webpack }: Compiler): void {
  const { rspackVersion } = (webpack ?? {}) as { rspackVersion?: string }
  if (rspackVersion) checkTool(NAME, RSPACK, rspackVersion)
  else if (!hooks) checkTool(NAME, WEBPACK, '3 or earlier')
}

/**
 * Gives code of one major its own Vue in an app of the other. With no options, it builds a library for both majors.
 *
 * @example
 * plugins: [new LockstepWebpackPlugin({ vue3: { packages: ['element-plus'] } })]
 */
export class LockstepWebpackPlugin {
  private readonly appOptions: AppOptions | undefined

  constructor(private readonly options: BundlerOptions = {}) {
    this.appOptions = readOptions(options, NAME)
  }

  apply(compiler: object): void {
    checkBundler(compiler as Compiler)
    if (this.appOptions) applyToApp(compiler as Compiler, this.appOptions)
    else applyToLibrary(compiler as Compiler, this.options.allowExternal)
  }
}

export default LockstepWebpackPlugin

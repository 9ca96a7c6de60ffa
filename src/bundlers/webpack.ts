// `vue-lockstep/webpack`, for webpack 4 and 5.
import { isAbsolute } from 'node:path'
import type { Compiler, Module } from 'webpack'
import { Guests } from './guests'
import { readPackages, type BundlerOptions } from './options'
import { LIBRARY_EXTERNALS, replacementFor } from './specifiers'

export type { BundlerOptions }

const NAME = 'LockstepWebpackPlugin'

function redirectRequests(
  compiler: Compiler,
  redirect: (request: string, issuer: string) => string | undefined,
): void {
  compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
    factory.hooks.beforeResolve.tap(NAME, (data) => {
      const replacement = data && redirect(data.request, data.contextInfo.issuer)
      if (!replacement) return
      data.request = replacement
      // Under pnpm, only the app can see the entry.
      if (!isAbsolute(replacement)) data.context = compiler.context
      // `externals` are matched against these.
      for (const dependency of data.dependencies) dependency.request = replacement
    })
  })
}

function applyToLibrary(compiler: Compiler): void {
  redirectRequests(compiler, (request) =>
    request === 'vue-demi' ? 'vue-demi/lib/v3/index.cjs' : replacementFor(request),
  )
  compiler.options.externals = [...LIBRARY_EXTERNALS, compiler.options.externals ?? []].flat()
}

function applyToApp(compiler: Compiler, packages: string[]): void {
  const guests = new Guests(packages, compiler.context)
  // webpack 4 has no `compiler.webpack`, and cannot load vue-demi's ES module.
  redirectRequests(compiler, (request, issuer) => guests.redirect(request, issuer, !compiler.webpack))

  // Node would load an external package as it is, with the app's own Vue.
  function checkBundled(module: Module): void {
    const { externalType, userRequest = '' } = module as Module & {
      externalType?: string
      userRequest?: string
    }
    const name = externalType && packages.find((each) => `${userRequest}/`.startsWith(`${each}/`))
    if (name)
      throw new Error(
        `[vue-lockstep] "${name}" is among webpack's externals, and must be bundled to get Vue 3's API. Take it out of them.`,
      )
  }
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    compilation.hooks.finishModules.tap(NAME, (modules) => [...modules].forEach(checkBundled))
  })
}

/** Sends imports of `vue` to `vue-lockstep/vue`: a library's own, or in an app those of `packages`. */
export class LockstepWebpackPlugin {
  private readonly packages: string[] | undefined

  constructor(options: BundlerOptions = {}) {
    this.packages = readPackages(options, NAME)
  }

  apply(compiler: object): void {
    if (this.packages) applyToApp(compiler as Compiler, this.packages)
    else applyToLibrary(compiler as Compiler)
  }
}

export default LockstepWebpackPlugin

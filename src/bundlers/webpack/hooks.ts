// The hooks that both an app's build and a library's use.
import { isAbsolute } from 'node:path'
import type { Compiler, Module } from 'webpack'
import { ownFile } from '../../internals/packages'

export const NAME = 'LockstepWebpackPlugin'

export function redirectRequests(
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
      // webpack matches `externals` against these, and keeps them in its cache. Rspack has none.
      for (const dependency of data.dependencies ?? []) dependency.request = replacement
    })
  })
}

/** Calls `check` with the request of each external module. */
export function checkExternals(compiler: Compiler, check: (request: string) => void): void {
  function checkModule(module: Module): void {
    const { userRequest } = module as Module & { userRequest?: string }
    if (userRequest && module.identifier().startsWith('external ')) check(userRequest)
  }
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    compilation.hooks.finishModules.tap(NAME, (modules) => [...modules].forEach(checkModule))
  })
}

export const loaderPath = (root: string, name: string): string => ownFile(root, `${name}.cjs`)

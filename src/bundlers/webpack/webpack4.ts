// webpack 4 parses nothing newer than ES2019, and is strict about `.mjs` files. Packages for Vue 3 have both.
import type { Compiler } from 'webpack'
import { findPackage, versionOf } from '../../internals/packages'
import { accepts, ESBUILD, toolError } from '../../internals/tools'
import type { Guests } from '../guests'
import { loaderPath, NAME } from './hooks'

export function supportWebpack4(compiler: Compiler, guests: Guests): void {
  const { root, packages } = guests
  const include = (file: string): boolean => packages.holds(file)
  // An esbuild that is too old is an error only if a package turns out to need it.
  const version = versionOf('esbuild', root)
  const esbuild = accepts(ESBUILD, version) && findPackage('esbuild', root)
  const loader = loaderPath(root, 'es2019-loader')

  // By this time vue-loader's plugin has copied the rules that it needs, and does not see these.
  compiler.hooks.afterPlugins.tap(NAME, () => {
    const mainFields = compiler.options.resolve.mainFields
    compiler.options.module.rules.push({
      test: /\.mjs$/,
      include,
      type: 'javascript/auto',
      resolve: { mainFields },
    })
    if (esbuild)
      compiler.options.module.rules.push({ test: /\.[cm]?js$/, include, loader, options: { esbuild } })
  })
  if (esbuild) return

  compiler.hooks.afterCompile.tap(NAME, ({ errors }) => {
    const failed = (errors as { name: string; module?: { resource?: string } }[]).find(
      ({ name, module }) =>
        name === 'ModuleParseError' &&
        /\.[cm]?js$/.test(module?.resource ?? '') &&
        include(module!.resource!),
    )
    if (failed)
      errors.unshift(
        toolError(`webpack 4 cannot parse ${failed.module!.resource}, so ${NAME}`, ESBUILD, version),
      )
  })
}

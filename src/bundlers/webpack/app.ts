import type { Compiler } from 'webpack'
import { findPackage } from '../../internals/packages'
import { isVue3App, type Aliases } from '../files/host'
import { Guests } from '../guests'
import type { AppOptions } from '../options'
import { compileNewFiles } from './files'
import { checkExternals, redirectRequests } from './hooks'
import { giveTransforms, markSlots } from './templates'
import { supportWebpack4 } from './webpack4'

export function applyToApp(compiler: Compiler, given: AppOptions): void {
  const isOnVue3 = isVue3App(compiler.context, compiler.options.resolve?.alias as Aliases)
  const options = isOnVue3 ? { ...given, vue3: undefined } : given
  const guests = new Guests(options, compiler.context)
  const isWebpack4 = !compiler.webpack
  // webpack 4 cannot load vue-demi's ES module.
  redirectRequests(compiler, (request, issuer) => guests.redirect(request, issuer, isWebpack4))
  checkExternals(compiler, (request) => guests.packages.checkExternal(request, "webpack's externals"))
  if (options.vue3) compileNewFiles(compiler, guests, options)
  if (given.vue2 || given.vue3) {
    if (isOnVue3 && guests.isHostVue3) giveTransforms(compiler, options, findPackage('vue', guests.root)!)
    markSlots(compiler)
  }
  if (isWebpack4) supportWebpack4(compiler, guests)

  // The cache on disk holds redirected requests, which are wrong once the options change.
  const { cache } = compiler.options
  if (cache && cache !== (true as never) && cache.type === 'filesystem')
    cache.version = `${cache.version ?? ''}${JSON.stringify(options)}`
}

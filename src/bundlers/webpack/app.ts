import type { Compiler } from 'webpack'
import { findPackage } from '../../internals/packages'
import { hostVueOf, type Aliases } from '../files/host'
import { Guests } from '../guests'
import type { AppOptions } from '../options'
import { compileGuests } from './files'
import { checkExternals, redirectRequests } from './hooks'
import { giveTransforms, markSlots } from './templates'
import { supportWebpack4 } from './webpack4'

export function applyToApp(compiler: Compiler, options: AppOptions): Guests {
  const guests = new Guests(
    options,
    compiler.context,
    hostVueOf(compiler.context, compiler.options.resolve?.alias as Aliases),
  )
  const isWebpack4 = !compiler.webpack
  // webpack 4 cannot load vue-demi's ES module.
  redirectRequests(compiler, (request, issuer) => guests.redirect(request, issuer, isWebpack4))
  checkExternals(compiler, (request) => guests.packages.checkExternal(request, "webpack's externals"))
  if (options.vue2 || options.vue3) {
    const templateOptions = { ...options, isMoved: guests.files.namesOld }
    if (guests.host.major === 3 && guests.isHostVue3)
      giveTransforms(compiler, templateOptions, findPackage('vue', guests.root)!)
    compileGuests(compiler, guests, options)
    markSlots(compiler)
  }
  if (isWebpack4) supportWebpack4(compiler, guests)

  // The cache on disk holds redirected requests, which are wrong once the options change.
  const { cache } = compiler.options
  if (cache && cache !== (true as never) && cache.type === 'filesystem')
    cache.version = `${cache.version ?? ''}${JSON.stringify(options)}`
  return guests
}

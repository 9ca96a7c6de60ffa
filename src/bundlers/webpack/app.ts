import type { Compiler } from 'webpack'
import { isVue3App, type Aliases } from '../files/host'
import { Guests } from '../guests'
import type { AppOptions } from '../options'
import { compileNewFiles } from './files'
import { checkExternals, loaderPath, NAME, redirectRequests } from './hooks'
import { supportWebpack4 } from './webpack4'

export function applyToApp(compiler: Compiler, given: AppOptions): void {
  const hasFiles = given.vue3 && !isVue3App(compiler.context, compiler.options.resolve?.alias as Aliases)
  const options = hasFiles ? given : { ...given, vue3: undefined }
  const guests = new Guests(options, compiler.context)
  const isWebpack4 = !compiler.webpack
  // webpack 4 cannot load vue-demi's ES module.
  redirectRequests(compiler, (request, issuer) => guests.redirect(request, issuer, isWebpack4))
  checkExternals(compiler, (request) => guests.packages.checkExternal(request, "webpack's externals"))
  if (options.vue3) compileNewFiles(compiler, guests, options.vue3.options)
  if (options.vue2) {
    const rule = {
      resourceQuery: /type=(template|script)/,
      enforce: 'post',
      loader: loaderPath(guests.root, 'slot-loader'),
    } as const
    // By this time VueLoaderPlugin has copied the rules that it needs, and does not see this one.
    compiler.hooks.afterPlugins.tap(NAME, () => void compiler.options.module.rules.unshift(rule))
  }
  if (isWebpack4) supportWebpack4(compiler, guests)

  // The cache on disk holds redirected requests, which are wrong once the options change.
  const { cache } = compiler.options
  if (cache && cache !== (true as never) && cache.type === 'filesystem')
    cache.version = `${cache.version ?? ''}${JSON.stringify(options)}`
}

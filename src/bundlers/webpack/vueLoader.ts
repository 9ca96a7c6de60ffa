import { findTool } from '../../internals/packages'
import { VUE_LOADER } from '../../internals/tools'
import { loadCompiler, requireFrom } from '../files/compiler'

interface VueLoader {
  /** The file of one of its modules. */
  path(name: string): string
  plugin: { apply(compiler: unknown): void }
  load(name: string): { default(this: unknown, ...args: unknown[]): unknown }
}

/** vue-loader 17, which the app has under its own name or under an alias. */
export function loadVueLoader(root: string): VueLoader {
  const require = requireFrom(findTool('vue3.files', VUE_LOADER, root, ['vue-loader', 'vue-loader17']))
  // It takes `vue/compiler-sfc`, which is Vue 2's. Its other modules read this export as they load.
  require('./dist/compiler.js').compiler = loadCompiler(root)
  const load = (name: string): never => require(`./dist/${name}.js`) as never
  const { VueLoaderPlugin }: { VueLoaderPlugin: new () => VueLoader['plugin'] } = load('index')
  return { path: (name) => require.resolve(`./dist/${name}.js`), plugin: new VueLoaderPlugin(), load }
}

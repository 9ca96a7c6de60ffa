import { findTool, loadCompiler, requireFrom } from '../files/compiler'

interface VueLoader {
  /** The file of one of its modules. */
  path(name: string): string
  plugin: { apply(compiler: unknown): void }
  load(name: string): { default(this: unknown, ...args: unknown[]): unknown }
}

/** vue-loader 17, which the app has under its own name or under an alias. */
export function loadVueLoader(root: string): VueLoader {
  const command = 'npm install --save-dev vue-loader17@npm:vue-loader@17'
  const require = requireFrom(findTool(['vue-loader', 'vue-loader17'], 17, root, command))
  // It takes `vue/compiler-sfc`, which is Vue 2's. Its other modules read this export as they load.
  require('./dist/compiler.js').compiler = loadCompiler(root)
  const load = (name: string): never => require(`./dist/${name}.js`) as never
  const { VueLoaderPlugin }: { VueLoaderPlugin: new () => VueLoader['plugin'] } = load('index')
  return { path: (name) => require.resolve(`./dist/${name}.js`), plugin: new VueLoaderPlugin(), load }
}

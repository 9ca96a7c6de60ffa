// The vue-loader of the other major, which the app has under its own name or under an alias.
import { findTool, versionOf } from '../../internals/packages'
import { accepts, VUE_LOADER, VUE_LOADER_15 } from '../../internals/tools'
import { loadCompiler, requireFrom } from '../files/compiler'

/** Those of its loaders that need the compiler, and may run in a worker. */
export const PARTS = ['index', 'templateLoader'] as const

export type Part = (typeof PARTS)[number]

type Loader = (this: unknown, ...args: unknown[]) => unknown

interface VueLoader {
  path(part: Part): string
  load(part: Part): Loader
  hash(text: string): string
  createPlugin(): { apply(compiler: unknown): void }
}

/** The last is Vue CLI 5's. */
const NAMES_OF_15 = ['vue-loader', 'vue-loader15', '@vue/vue-loader-v15']

export const hasVueLoader15 = (root: string): boolean =>
  NAMES_OF_15.some((name) => accepts(VUE_LOADER_15, versionOf(name, root)))

/** Each takes `vue/compiler-sfc`, which is the host's. Its other modules read the export that is replaced here as they load. */
export function loadVueLoader(root: string, major: 2 | 3): VueLoader {
  const require = requireFrom(
    major === 3
      ? findTool('vue3.files', VUE_LOADER, root, ['vue-loader', 'vue-loader17'])
      : findTool('vue2.files', VUE_LOADER_15, root, NAMES_OF_15),
  )
  const compiler = loadCompiler(root, major)
  if (major === 3) require('./dist/compiler.js').compiler = compiler
  else require('./lib/compiler.js').resolveCompiler = () => ({ is27: true, compiler })

  const folderOf = (part: Part): string => (major === 3 ? 'dist' : part === 'index' ? 'lib' : 'lib/loaders')
  const path = (part: Part): string => require.resolve(`./${folderOf(part)}/${part}.js`)
  return {
    path,
    load: (part) => require(path(part)).default ?? require(path(part)),
    hash: (text) => require('hash-sum')(text),
    createPlugin: () => new (require(path('index')).VueLoaderPlugin)(),
  }
}

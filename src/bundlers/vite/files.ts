// The option `vue3.files`. Both of Vite's Vue plugins claim every `.vue` file, so each is kept to its own.
import type { Plugin } from 'vite'
import { findTool } from '../../internals/packages'
import { PLUGIN_VUE } from '../../internals/tools'
import { compilerNote, loadCompiler } from '../files/compiler'
import { isWholeScript, markExports } from '../files/marks'
import type { Guests } from '../guests'
import { fileOf, isOfVueFile, withSlashes } from '../packageSet'
import { importsAutomatically, offerAutoImports } from '../templates'
import { callHook, createPlugin } from './hooks'
import { jsxPlugin } from './jsx'

/** A block with a `src` has the id of that file, which may lie outside the patterns. This has whether its owner is new. */
const sourcedBlocks = new Map<string, boolean>()

/** The hooks of `plugin` that are called for a file. They pass over the files of the other major. */
function fileHooks(plugin: () => Plugin, guests: () => Guests, isForNew: boolean): Partial<Plugin> {
  const isNew = (id: string): boolean => sourcedBlocks.get(id) ?? guests().files.matches(id)
  const isForOther = (id: string): boolean => isOfVueFile(id) && isNew(id) !== isForNew
  const call = (context: unknown, name: keyof Plugin, ...args: unknown[]): never =>
    callHook(plugin(), name, context, ...args)
  // A guest renders on the server with its ordinary render function.
  const optionsFor = (given?: object): object | undefined => (isForNew ? { ...given, ssr: false } : given)

  return {
    load(id, options) {
      return isForOther(id) ? null : call(this, 'load', id, optionsFor(options))
    },
    async transform(code, id, options) {
      if (isForOther(id)) return null
      try {
        return await call(this, 'transform', code, id, optionsFor(options))
      } catch (error) {
        Object(error).message += compilerNote(fileOf(id), isForNew)
        throw error
      }
    },
    handleHotUpdate(context) {
      return isForOther(context.file) ? undefined : call(this, 'handleHotUpdate', context)
    },
  }
}

function createVue3Plugin(root: string, options: object | undefined): Promise<Plugin> {
  const compiler = loadCompiler(root)
  return createPlugin(findTool('vue3.files', PLUGIN_VUE, root), { ...options, compiler })
}

/** Stands for `@vitejs/plugin-vue`, which can be loaded only once the app's root is known. */
function compilerPlugin(guests: () => Guests, options: object | undefined): Plugin {
  let vue3: Plugin
  const forward = (name: keyof Plugin): never =>
    function (this: unknown, ...args: never[]) {
      return callHook(vue3, name, this, ...args)
    } as never

  return {
    name: 'vue-lockstep:vue3',
    ...fileHooks(() => vue3, guests, true),
    async config(...args) {
      vue3 = await createVue3Plugin(guests().root, options)
      return callHook(vue3, 'config', this, ...args)
    },
    configResolved(config) {
      const vue2 = config.plugins.find(({ name }) => name === 'vite:vue2')
      const original = { ...vue2! }
      if (vue2)
        Object.assign(
          vue2,
          fileHooks(() => original, guests, false),
        )
      return callHook(vue3, 'configResolved', this, config)
    },
    configureServer: forward('configureServer'),
    buildStart: forward('buildStart'),
    resolveId: forward('resolveId'),
  }
}

export function filePlugins(guests: () => Guests, options: object | undefined): Plugin[] {
  const sourcePlugin: Plugin = {
    name: 'vue-lockstep:sourced-blocks',
    enforce: 'pre',
    async resolveId(specifier, importer, resolveOptions) {
      if (!importer || !/\?vue&.*\bsrc=/.test(specifier)) return null
      const resolved = await this.resolve(specifier, importer, { ...resolveOptions, skipSelf: true })
      if (resolved && fileOf(importer).endsWith('.vue'))
        sourcedBlocks.set(resolved.id, guests().files.matches(importer))
      return resolved
    },
  }
  let offersImports: boolean | undefined
  const autoImportsPlugin: Plugin = {
    name: 'vue-lockstep:auto-imports',
    transform(code, id) {
      offersImports ??= importsAutomatically(guests().root)
      return offersImports && isOfVueFile(id) ? { code: offerAutoImports(code), map: null } : null
    },
  }
  let cacheFolder: string
  const markPlugin: Plugin = {
    name: 'vue-lockstep:marks',
    enforce: 'post',
    configResolved: (config) => void (cacheFolder = `${withSlashes(config.cacheDir)}/`),
    transform(given, id, { ssr } = {} as never) {
      // The dev server keeps bundled packages there, which may be outside `node_modules`.
      if (id.startsWith(cacheFolder)) return null
      const major = guests().majorOf(id)
      let code =
        (major && isWholeScript(id) && markExports(given, major, fileOf(id).endsWith('.vue'))) || given
      // The file was compiled as for the browser, and the server has no hot reload.
      if (ssr && major === 3) code = code.replace(/import\.meta\.hot\./g, 'import.meta.hot?.')
      return code === given ? null : { code, map: null }
    },
  }
  return [sourcePlugin, compilerPlugin(guests, options), autoImportsPlugin, jsxPlugin(guests), markPlugin]
}

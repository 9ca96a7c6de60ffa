// The option `vue3.files`. Both of Vite's Vue plugins claim every `.vue` file, so each is kept to its own.
import { pathToFileURL } from 'node:url'
import type { Plugin } from 'vite'
import { findTool } from '../../internals/packages'
import { PLUGIN_VUE } from '../../internals/tools'
import type { Data } from '../../internals/utils'
import { compilerNote, loadCompiler, requireFrom } from '../files/compiler'
import { isWholeScript, markExports } from '../files/marks'
import type { Guests } from '../guests'
import { fileOf, isOfVueFile } from '../packageSet'
import { redirectImports } from './server'

type Hook = (this: unknown, ...args: never[]) => unknown

const hookOf = (plugin: Plugin | undefined, name: string): Hook | undefined => {
  const hook = (plugin as unknown as Data | undefined)?.[name] as Hook | { handler: Hook } | undefined
  return typeof hook === 'object' ? hook.handler : hook
}

/** A block with a `src` has the id of that file, which may lie outside the patterns. This has whether its owner is new. */
const sourcedBlocks = new Map<string, boolean>()

/** The hooks of `plugin` that are called for a file. They pass over the files of the other major. */
function fileHooks(plugin: () => Plugin, guests: () => Guests, isForNew: boolean): Partial<Plugin> {
  const isNew = (id: string): boolean => sourcedBlocks.get(id) ?? guests().files.matches(id)
  const isForOther = (id: string): boolean => isOfVueFile(id) && isNew(id) !== isForNew
  const call = (context: unknown, name: string, ...args: unknown[]): never =>
    hookOf(plugin(), name)?.apply(context, args as never[]) as never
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

async function createVue3Plugin(root: string, options: object | undefined): Promise<Plugin> {
  const compiler = loadCompiler(root)
  const folder = findTool('vue3.files', PLUGIN_VUE, root)
  const { default: create } = await import(
    pathToFileURL(requireFrom(folder).resolve('@vitejs/plugin-vue')).href
  )
  return create({ ...options, compiler })
}

/** Stands for `@vitejs/plugin-vue`, which can be loaded only once the app's root is known. */
function compilerPlugin(guests: () => Guests, options: object | undefined): Plugin {
  let vue3: Plugin
  const forward = (name: string): never =>
    function (this: unknown, ...args: never[]) {
      return hookOf(vue3, name)?.apply(this, args)
    } as never

  return {
    name: 'vue-lockstep:vue3',
    ...fileHooks(() => vue3, guests, true),
    async config(...args) {
      vue3 = await createVue3Plugin(guests().root, options)
      return hookOf(vue3, 'config')?.apply(this, args as never) as never
    },
    configResolved(config) {
      const vue2 = config.plugins.find(({ name }) => name === 'vite:vue2')
      const original = { ...vue2! }
      if (vue2)
        Object.assign(
          vue2,
          fileHooks(() => original, guests, false),
        )
      return hookOf(vue3, 'configResolved')?.call(this, config as never) as never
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
  const markPlugin: Plugin = {
    name: 'vue-lockstep:marks',
    enforce: 'post',
    transform(given, id, { ssr } = {} as never) {
      const major = guests().majorOf(id)
      let code =
        (major && isWholeScript(id) && markExports(given, major, fileOf(id).endsWith('.vue'))) || given
      // The file was compiled as for the browser, and the server has no hot reload.
      if (ssr && major === 3)
        code = redirectImports(this, code, id, guests()).replace(/import\.meta\.hot\./g, 'import.meta.hot?.')
      return code === given ? null : { code, map: null }
    },
  }
  return [sourcePlugin, compilerPlugin(guests, options), markPlugin]
}

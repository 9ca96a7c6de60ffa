// Both of Vite's Vue plugins claim every `.vue` file, so each is kept to its own. The one for the other major is
// loaded here. With `vue2.files` the host's is too, unless the config lists it, so that one config serves both hosts.
import type { Plugin, ResolvedConfig, UserConfig } from 'vite'
import { findPackage, findTool } from '../../internals/packages'
import { PLUGIN_VUE, PLUGIN_VUE2, toolError } from '../../internals/tools'
import { loadCompiler } from '../files/compiler'
import type { Guests } from '../guests'
import { fileOf, isOfVueFile } from '../packageSet'
import { callHook, createPlugin, findPlugin } from './hooks'

const PLUGINS = { 2: { name: 'vite:vue2', tool: PLUGIN_VUE2 }, 3: { name: 'vite:vue', tool: PLUGIN_VUE } }

/** A block with a `src` has the id of that file, which may lie outside the patterns. This has whether its owner is a guest. */
const sourcedBlocks = new Map<string, boolean>()

export const sourcedBlocksPlugin = (guests: () => Guests): Plugin => ({
  name: 'vue-lockstep:sourced-blocks',
  enforce: 'pre',
  async resolveId(specifier, importer, options) {
    if (!importer || !/\?vue&.*\bsrc=/.test(specifier)) return null
    const resolved = await this.resolve(specifier, importer, { ...options, skipSelf: true })
    if (resolved && fileOf(importer).endsWith('.vue'))
      sourcedBlocks.set(resolved.id, guests().compiles(importer))
    return resolved
  },
})

/** The hooks of `plugin` that are called for a file. They pass over the files of the other major. */
function fileHooks(plugin: () => Plugin | undefined, guests: () => Guests, major: 2 | 3): Partial<Plugin> {
  const isForGuests = (): boolean => guests().major === major
  const isForOther = (id: string): boolean =>
    !plugin() || (isOfVueFile(id) && (sourcedBlocks.get(id) ?? guests().compiles(id)) !== isForGuests())
  // A guest renders on the server with its ordinary render function.
  const optionsFor = (given?: object): object | undefined =>
    isForGuests() ? { ...given, ssr: false } : given

  return {
    load(id, options) {
      return isForOther(id) ? null : callHook(plugin(), 'load', this, id, optionsFor(options))
    },
    async transform(code, id, options) {
      if (isForOther(id)) return null
      try {
        return await callHook(plugin(), 'transform', this, code, id, optionsFor(options))
      } catch (error) {
        Object(error).message += guests().compilerNote(fileOf(id))
        throw error
      }
    },
    handleHotUpdate(context) {
      return isForOther(context.file) ? undefined : callHook(plugin(), 'handleHotUpdate', this, context)
    },
  }
}

/** An app whose packages are all built needs no compiler for them. */
const missingCompiler = (): Plugin => ({
  name: 'vue-lockstep:missing-compiler',
  transform(_code, id) {
    if (isOfVueFile(id)) throw toolError(`${fileOf(id)}, in vue2.packages,`, PLUGIN_VUE2, undefined)
  },
})

function loadPlugin(
  { root, major: guestMajor, hasFiles }: Guests,
  major: 2 | 3,
  options?: object,
): Promise<Plugin> | Plugin {
  const { tool } = PLUGINS[major]
  if (major === 2 && guestMajor === 2 && !hasFiles && !findPackage(tool.name, root)) return missingCompiler()
  const compiler = major === guestMajor ? loadCompiler(root, major) : undefined
  return createPlugin(findTool(`vue${major}.files`, tool, root), { ...options, compiler })
}

/** The config may list the plugin of the other major too, which would take the host's compiler. */
function switchOff(plugin: Plugin): void {
  for (const name of Object.keys(plugin)) if (name !== 'name') Reflect.deleteProperty(plugin, name)
}

/** Vue 2's plugin adds an alias of `vue` to the config that it is given. */
const withoutAliases = (config: ResolvedConfig): ResolvedConfig => ({
  ...config,
  resolve: { ...config.resolve, alias: [] },
})

/** Stands for the plugin of `major`, which can be loaded only once the app's root is known. */
export function compilerPlugin(major: 2 | 3, guests: () => Guests, options: object | undefined): Plugin {
  let own: Plugin | undefined
  const forward = (name: keyof Plugin): never =>
    function (this: unknown, ...args: never[]) {
      return callHook(own, name, this, ...args)
    } as never
  const isForGuests = (): boolean => guests().major === major
  const hasGuests = (): boolean => guests().hasFiles || (guests().major === 2 && !!guests().vue2)

  return {
    name: `vue-lockstep:vue${major}`,
    ...fileHooks(() => own, guests, major),
    async config(config: UserConfig, env) {
      const listed = findPlugin(config, PLUGINS[major].name)
      const { namesOld } = guests().files
      if (listed && isForGuests() && (hasGuests() || namesOld)) switchOff(listed)
      const isNeeded = isForGuests() ? hasGuests() : namesOld && !listed
      own = isNeeded ? await loadPlugin(guests(), major, options) : undefined
      return callHook(own, 'config', this, config, env)
    },
    configResolved(config) {
      const listed = !isForGuests() && findPlugin(config, PLUGINS[major].name)
      if (listed) own = undefined
      if (listed && hasGuests()) {
        const original = { ...listed }
        Object.assign(
          listed,
          fileHooks(() => original, guests, major),
        )
      }
      return callHook(
        own,
        'configResolved',
        this,
        major === 2 && isForGuests() ? withoutAliases(config) : config,
      )
    },
    configureServer: forward('configureServer'),
    buildStart: forward('buildStart'),
    resolveId: forward('resolveId'),
  }
}

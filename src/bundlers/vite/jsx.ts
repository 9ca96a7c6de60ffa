// Both of Vite's plugins for Vue's JSX claim every file, so each is kept to its own.
import type * as Esbuild from 'esbuild'
import type { Plugin } from 'vite'
import { findPackage } from '../../internals/packages'
import { PLUGIN_VUE2_JSX, toolError } from '../../internals/tools'
import { requireFrom } from '../files/compiler'
import type { Guests } from '../guests'
import { callHook, createPlugin, findPlugin } from './hooks'

const JSX = /\.([jt]sx)($|\?)/

/** Without Vue's plugin, JSX is compiled to plain calls, and has no directives. */
function plainJsxPlugin(root: string): Plugin {
  return {
    name: 'vue-lockstep:plain-jsx',
    async transform(source, id) {
      const loader = JSX.exec(id)?.[1] as 'jsx' | 'tsx' | undefined
      if (!loader) return null
      const { transform }: typeof Esbuild = requireFrom(findPackage('vite', root) ?? root)('esbuild')
      const options = { jsx: 'automatic', jsxImportSource: 'vue', sourcemap: true } as const
      const { code, map } = await transform(source, { ...options, loader, sourcefile: id })
      return { code, map }
    },
  }
}

/** It is missed only once a file has JSX. */
const missingJsxPlugin = (): Plugin => ({
  name: 'vue-lockstep:missing-jsx',
  transform(_code, id) {
    if (JSX.test(id)) throw toolError(`The JSX of ${id}`, PLUGIN_VUE2_JSX, undefined)
  },
})

const PLUGINS = {
  2: { name: 'vite:vue2-jsx', installed: PLUGIN_VUE2_JSX.name, fallback: missingJsxPlugin },
  3: { name: 'vite:vue-jsx', installed: '@vitejs/plugin-vue-jsx', fallback: plainJsxPlugin },
}

/** Keeps the plugin of `major` to its own files, or stands for it where the config has only the other's. */
function jsxPlugin(major: 2 | 3, guests: () => Guests): Plugin {
  const { name, installed, fallback } = PLUGINS[major]
  const isForGuests = (): boolean => guests().major === major
  let added: Plugin | undefined
  const transformWith = (plugin: () => Plugin | undefined): Plugin['transform'] =>
    function (code, id, options) {
      if (!plugin() || guests().compiles(id) !== isForGuests()) return null
      return callHook(
        plugin(),
        'transform',
        this,
        code,
        id,
        isForGuests() ? { ...options, ssr: false } : options,
      )
    }
  return {
    name: `vue-lockstep:jsx${major}`,
    async configResolved(config) {
      const { root, hasFiles, files } = guests()
      if (!hasFiles && !files.namesOld) return
      const listed = findPlugin(config, name)
      if (listed) {
        const original = { ...listed }
        listed.transform = transformWith(() => original)
      } else if (findPlugin(config, PLUGINS[major === 2 ? 3 : 2].name)) {
        const folder = findPackage(installed, root)
        added = folder ? await createPlugin(folder, {}) : fallback(root)
        await callHook(added, 'configResolved', this, config)
      }
    },
    transform: transformWith(() => added),
  }
}

export const jsxPlugins = (guests: () => Guests): Plugin[] => [jsxPlugin(2, guests), jsxPlugin(3, guests)]

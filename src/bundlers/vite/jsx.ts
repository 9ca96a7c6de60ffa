// Both of Vite's plugins for Vue's JSX claim every file, so each is kept to its own.
import type * as Esbuild from 'esbuild'
import type { Plugin } from 'vite'
import { findPackage } from '../../internals/packages'
import { requireFrom } from '../files/compiler'
import type { Guests } from '../guests'
import { callHook, createPlugin } from './hooks'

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

function keepTo(plugin: Plugin, isOwn: (id: string) => boolean): void {
  const original = { ...plugin }
  plugin.transform = function (code, id, options) {
    return isOwn(id) ? callHook(original, 'transform', this, code, id, options) : null
  }
}

export function jsxPlugin(guests: () => Guests): Plugin {
  const isNew = (id: string): boolean => guests().files.matches(id)
  /** Set where the app has only Vue 2's plugin. */
  let added: Plugin | undefined
  return {
    name: 'vue-lockstep:jsx',
    async configResolved(config) {
      const [vue2, vue3] = ['vite:vue2-jsx', 'vite:vue-jsx'].map((name) =>
        config.plugins.find((each) => each.name === name),
      )
      if (!vue2) return
      keepTo(vue2, (id) => !isNew(id))
      if (vue3) return keepTo(vue3, isNew)
      const folder = findPackage('@vitejs/plugin-vue-jsx', guests().root)
      added = folder ? await createPlugin(folder, {}) : plainJsxPlugin(guests().root)
      await callHook(added, 'configResolved', this, config)
    },
    transform(code, id, options) {
      return isNew(id) ? callHook(added, 'transform', this, code, id, { ...options, ssr: false }) : null
    },
  }
}

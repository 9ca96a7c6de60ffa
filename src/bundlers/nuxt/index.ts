// `vue-lockstep/nuxt`, for Nuxt 2 and for its successors.
import { resolve } from 'node:path'
import type { Compiler, Configuration } from 'webpack'
import type { UserConfig } from 'vite'
import { check, checkObject } from '../../internals/arguments'
import { readOptions, type AppOptions, type BundlerOptions } from '../options'
import { PackageSet } from '../packageSet'
import { appPlugin } from '../vite/app'
import { applyToApp } from '../webpack/app'
import { checkPages } from './pages'

export type { BundlerOptions }

interface Nuxt {
  options: {
    lockstep?: BundlerOptions
    rootDir: string
    srcDir: string
    dir: { pages: string }
    builder?: unknown
    build: { transpile: unknown[] }
  }
  /** Nuxt 2 has no such field. */
  apps?: object
  hook(name: 'webpack:config', callback: (configs: Configuration[]) => void): void
  hook(name: 'vite:extendConfig', callback: (config: UserConfig) => void): void
}

const NAME = 'vue-lockstep/nuxt'

function setUpNuxt2(nuxt: Nuxt, given: AppOptions): void {
  const { rootDir, srcDir, dir, build } = nuxt.options
  const options = { ...given, nuxtPages: resolve(srcDir, dir.pages) }
  const plugin = {
    apply(compiler: Compiler) {
      const guests = applyToApp(compiler, options)
      checkPages(compiler, guests, options.nuxtPages)
    },
  }
  // The server would load them as they are, with Vue 2.
  build.transpile.push(...new PackageSet(options.packages, rootDir, 3, 'vue3.packages').names)
  nuxt.hook('webpack:config', (configs) => {
    for (const config of configs)
      Object.assign(config, { context: rootDir, plugins: [...config.plugins!, plugin] })
  })
}

function setUpWithVite(nuxt: Nuxt, options: AppOptions): void {
  const { rootDir, builder = 'vite' } = nuxt.options
  check(/vite/.test(String(builder)), `With ${NAME}, Nuxt's option builder`, "'vite'")
  nuxt.hook('vite:extendConfig', (config) => {
    config.plugins = [...(config.plugins ?? []), appPlugin({ ...options, root: rootDir })]
  })
}

/**
 * A module for Nuxt, with the options of the bundler plugins. They may also stand under the key `lockstep` of the config.
 *
 * @example
 * modules: [['vue-lockstep/nuxt', { vue3: { files: ['pages/reports/**'] } }]]
 */
export default function lockstep(this: unknown, inline: BundlerOptions = {}, given?: unknown): void {
  // Nuxt 2 has itself on `this`.
  const nuxt = ((this as { nuxt?: unknown } | undefined)?.nuxt ?? given) as Nuxt
  checkObject(inline, `The options of ${NAME}`)
  const options = readOptions({ ...nuxt.options.lockstep, ...inline }, NAME)
  check(
    options,
    `The options of ${NAME}`,
    "an object with vue2 or vue3, such as { vue3: { files: ['pages/**'] } }",
  )
  if (nuxt.apps) setUpWithVite(nuxt, options)
  else setUpNuxt2(nuxt, options)
}

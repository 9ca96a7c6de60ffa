import { isAbsolute, join, resolve } from 'node:path'
import type { Plugin, UserConfig } from 'vite'
import { versionOf } from '../../internals/packages'
import { checkTool, ROLLUP } from '../../internals/tools'
import type { Callback } from '../../internals/utils'
import { hostVueOf, type HostVue } from '../files/host'
import { Guests } from '../guests'
import type { AppOptions } from '../options'
import { ENTRY, REACTIVITY_ENTRY } from '../specifiers'
import { VUE2_ENTRY } from '../vue2Guests'
import { esbuildPlugin } from './esbuild'
import { filePlugins } from './files'
import { callHook, findPlugin } from './hooks'
import { importsPlugin } from './imports'
import { serverPlugin } from './server'
import { templatePlugin } from './templates'
import { moduleBuildOf, TEST_UTILS, vitestOptions } from './vitest'

/** Node's build wraps CommonJS, which Vite cannot run among the modules that it transforms. */
const NODE_BUILD = /([\\/]dist[\\/]vue[\\/])node\.mjs$/

type ResolveId = Extract<Plugin['resolveId'], Callback>

function redirecting(guests: () => Guests): ResolveId {
  return async function (specifier, importer, options) {
    const isEntry = specifier === ENTRY && !guests().hasNewerCopy(importer)
    const replacement = guests().redirect(specifier, importer) ?? (isEntry && ENTRY)
    // The scan for dependencies would take the result for what `specifier` means in the whole app.
    if (!replacement || (options as { scan?: boolean }).scan) return null
    // Under pnpm, only the app can see the entry.
    const from = isAbsolute(replacement) ? importer : join(guests().root, 'package.json')
    const resolved = await this.resolve(replacement, from, { ...options, skipSelf: true })
    if (!resolved)
      throw new Error(
        `[vue-lockstep] ${replacement} cannot be resolved from ${guests().root}. Install vue-lockstep there.`,
      )
    return { ...resolved, id: resolved.id.replace(NODE_BUILD, '$1indirect.mjs') }
  }
}

const rootOf = (config: UserConfig, { root }: AppOptions): string => resolve(root ?? config.root ?? '.')

/** Vue 2's plugin sets its alias only when the config has been resolved. With `vue2.files`, a config may list it on either host. */
function hostOf(config: UserConfig, options: AppOptions): HostVue {
  return findPlugin(config, 'vite:vue2') && !options.vue2?.files
    ? { major: 2 }
    : hostVueOf(rootOf(config, options), config.resolve?.alias)
}

/** A web worker is built with plugins of its own. Until Vite 5 they are a list, and not a function. */
function workerOptions(guests: Guests): UserConfig['worker'] {
  const plugins = (): Plugin[] => [
    { name: 'vue-lockstep:worker', enforce: 'pre', resolveId: redirecting(() => guests) },
  ]
  return { plugins: parseInt(versionOf('vite', guests.root) ?? '') < 5 ? (plugins() as never) : plugins }
}

export function appPlugin(options: AppOptions): Plugin | Plugin[] {
  let found: Guests | undefined
  // Rollup has no `config` hook, and no root but the working directory.
  const guests = (): Guests => (found ??= new Guests(options, process.cwd(), hostVueOf(process.cwd())))
  // The dev server bundles dependencies anew when the name of one of its plugins changes.
  const name = `vue-lockstep:${JSON.stringify(options)}`

  const imports = importsPlugin(guests)
  const plugin: Plugin = {
    name,
    resolveId(specifier, ...rest) {
      return (
        (process.env.VITEST && moduleBuildOf(specifier, guests())) ||
        redirecting(guests).call(this, specifier, ...rest)
      )
    },
    enforce: 'pre',
    buildStart() {
      // Vite has called `config` by now. It brings a Rollup that works, and its dev server only imitates one.
      if (!found) checkTool('lockstep()', ROLLUP, this.meta.rollupVersion)
      guests()
    },

    config(config): UserConfig {
      found = new Guests(options, rootOf(config, options), hostOf(config, options))
      const prebundling = this?.meta?.rolldownVersion
        ? { rolldownOptions: { plugins: [{ name, resolveId: redirecting(guests) }] } }
        : { esbuildOptions: { plugins: [esbuildPlugin(name, found)] } }
      const entries = [
        ENTRY,
        ...(found.isHostVue3 ? [] : [REACTIVITY_ENTRY]),
        ...(options.vue2 ? [VUE2_ENTRY] : []),
        // The replacements import these, and the scan does not follow a redirect.
        ...(found.vue2?.vue2File ? ['vue', 'vue-lockstep'] : []),
      ]
      return {
        // Bundled in one go with the packages, the entry stays one copy.
        optimizeDeps: { include: entries, ...prebundling },
        worker: workerOptions(found),
        ...vitestOptions(config, found),
        // Node would load them as they are. The layer must then get the same copy of Vue as the app's own code.
        ssr: {
          noExternal: [
            ...found.packages.names,
            ...(found.vue2?.packages.names ?? []),
            'vue-lockstep',
            'vue-demi',
            ...(found.vue2?.hasOldFiles ? [TEST_UTILS] : []),
          ],
        },
      }
    },

    configResolved({ ssr: { external } }) {
      if (Array.isArray(external))
        for (const id of external) guests().packages.checkExternal(id, 'the packages in ssr.external')
    },

    renderChunk(_code, { imports, dynamicImports }) {
      for (const id of [...imports, ...dynamicImports])
        guests().packages.checkExternal(id, "the build's externals")
    },

    // With packages alone, `lockstep()` is one plugin. Their scripts are plain JavaScript already.
    transform(code, id, transformOptions) {
      return transformOptions?.ssr && /\.m?js($|\?)/.test(id) && !guests().compiles(id)
        ? callHook(imports, 'transform', this, code, id, transformOptions)
        : null
    },
  }
  if (!options.vue2 && !options.vue3) return plugin
  const templates = templatePlugin({ ...options, isMoved: !!options.vue2?.files })
  return [plugin, ...filePlugins(guests, options), templates, imports, serverPlugin(guests)]
}

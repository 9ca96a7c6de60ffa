// vitest leaves CommonJS to Node, which asks no plugin.
import { join, normalize } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { UserConfig } from 'vite'
import { findPackage, manifestIn, ownFile } from '../../internals/packages'
import { REDIRECTS_VARIABLE, type Redirects } from '../../internals/redirects'
import type { Guests } from '../guests'

export const TEST_UTILS = '@vue/test-utils'

/** The ES module build of a package whose imports must be redirected, where vitest would pick its CommonJS build. */
export function moduleBuildOf(specifier: string, { packages, vue2, root }: Guests): string | undefined {
  const folder = specifier === TEST_UTILS && vue2?.hasOldFiles && findPackage(specifier, root)
  return folder ? join(folder, manifestIn(folder).module!) : packages.moduleBuildOf(specifier)
}

/** A set-up file that makes Node give Vue 2 to the packages in `vue2.packages`. `dualProjects` has its own. */
export function vitestOptions(
  config: UserConfig & { test?: { env?: object } },
  { vue2, root }: Guests,
): object {
  if (!process.env.VITEST || !vue2?.vue2File || REDIRECTS_VARIABLE in Object(config.test?.env)) return {}
  const files = { vue: { import: vue2.vue2File, require: vue2.vue2File } }
  const redirects: Redirects = {
    from: join(root, 'package.json'),
    packages: {},
    files: {},
    exceptions: { folders: vue2.packages.folders.map(normalize), files },
  }
  const loader = pathToFileURL(ownFile(root, 'vitest-loader.mjs'))
  const env = { [REDIRECTS_VARIABLE]: JSON.stringify({ loader, redirects }) }
  return { test: { setupFiles: [ownFile(root, 'vitest-setup.mjs')], env } }
}

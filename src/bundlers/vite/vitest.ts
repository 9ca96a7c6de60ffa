// vitest leaves CommonJS to Node, which asks no plugin.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { UserConfig } from 'vite'
import { findPackage, manifestIn, ownFile } from '../../internals/packages'
import { REDIRECTS_VARIABLE } from '../../internals/redirects'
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
  const redirects = vue2.redirectsForNode()
  const loader = pathToFileURL(ownFile(root, 'vitest-loader.mjs'))
  const env = { [REDIRECTS_VARIABLE]: JSON.stringify({ loader, redirects }) }
  return { test: { setupFiles: [ownFile(root, 'vitest-setup.mjs')], env } }
}

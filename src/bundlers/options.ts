import { check, checkOptions } from '../internals/arguments'

/** The options of the bundler plugins. */
export interface BundlerOptions {
  /**
   * In an app: the installed packages that are written for Vue 3. What they depend on is included.
   * Without this option the build is a library's, and all its imports of Vue are sent on.
   */
  packages?: string[]
}

export function readPackages(options: BundlerOptions, pluginName: string): string[] | undefined {
  checkOptions(options, pluginName, ['packages'])
  const { packages } = options
  const isList = Array.isArray(packages) && packages.every((name) => typeof name === 'string' && name)
  check(packages === undefined || isList, 'packages', "a list of package names, such as ['vue-multiselect']")
  return packages
}

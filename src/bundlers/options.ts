import { check, checkOptions } from '../internals/arguments'

/** The options of the bundler plugins. */
export interface BundlerOptions {
  /**
   * In an app: the installed packages that are written for Vue 3. What they depend on is included.
   * Without this option the build is a library's, and all its imports of Vue are sent on.
   */
  packages?: string[]
  /** In a library: the dependencies for Vue 3 that may stay external. A 2.7 app must then name them in `packages`. */
  allowExternal?: string[]
}

export interface AppOptions {
  packages: string[]
}

function checkList(list: unknown, name: string, accepted: string): void {
  const isList = Array.isArray(list) && list.every((item) => typeof item === 'string' && item)
  check(list === undefined || isList, name, `a list of ${accepted}`)
}

/** Checks the options. Returns those of an app, or undefined for a library. */
export function readOptions(options: BundlerOptions, pluginName: string): AppOptions | undefined {
  checkOptions(options, pluginName, ['packages', 'allowExternal'])
  const { packages, allowExternal } = options
  checkList(packages, 'packages', "package names, such as ['vue-multiselect']")
  checkList(allowExternal, 'allowExternal', "package names, such as ['reka-ui']")
  return packages && { packages }
}

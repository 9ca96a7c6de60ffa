import { check, checkOptions } from '../internals/arguments'

/** The options of the bundler plugins. */
export interface BundlerOptions {
  /**
   * In an app: the installed packages that are written for Vue 3. What they depend on is included.
   * Without this option the build is a library's, and all its imports of Vue are sent on.
   */
  packages?: string[]
  /** In a 2.7 app: those of its own files that are written for Vue 3. */
  vue3?: {
    /** Patterns from the app's root, such as `src/reports/**`. One that starts with `!` leaves files out. */
    files: string[]
    /** Options for `@vitejs/plugin-vue`, or for vue-loader 17. */
    options?: object
  }
  /** In a Vue 3 app: the installed packages that are written for Vue 2. What they depend on is included. */
  vue2?: { packages: string[] }
  /** In a library: the dependencies for Vue 3 that may stay external. A 2.7 app must then name them in `packages`. */
  allowExternal?: string[]
}

export interface AppOptions {
  packages: string[]
  vue2?: BundlerOptions['vue2']
  vue3?: BundlerOptions['vue3']
}

function checkList(list: unknown, name: string, accepted: string): void {
  const isList = Array.isArray(list) && list.every((item) => typeof item === 'string' && item)
  check(list === undefined || isList, name, `a list of ${accepted}`)
}

/** Checks the options. Returns those of an app, or undefined for a library. */
export function readOptions(options: BundlerOptions, pluginName: string): AppOptions | undefined {
  checkOptions(options, pluginName, ['packages', 'vue2', 'vue3', 'allowExternal'])
  const { packages, vue2, vue3, allowExternal } = options
  checkList(packages, 'packages', "package names, such as ['vue-multiselect']")
  checkList(allowExternal, 'allowExternal', "package names, such as ['reka-ui']")
  if (vue3 !== undefined) checkList(vue3?.files ?? null, 'vue3.files', "patterns, such as ['src/reports/**']")
  if (vue2 !== undefined)
    checkList(vue2?.packages ?? null, 'vue2.packages', "package names, such as ['element-ui']")
  return packages || vue2 || vue3 ? { packages: packages ?? [], vue2, vue3 } : undefined
}

import { check, checkObject, checkOptions } from '../internals/arguments'

/** What is written for one major. It has nothing to do in an app of that major. */
interface MajorOptions {
  /** The app's own files. Each is a pattern from the app's root, such as `src/reports/**`. One that starts with `!` leaves files out. */
  files?: string[]
  /** Installed packages. What they depend on is included. */
  packages?: string[]
  /** Options for that major's Vite plugin, or for its vue-loader. */
  options?: object
}

/** The options of the bundler plugins. With none of `vue2`, `vue3` and `packages` the build is a library's, and all its imports of Vue are sent on. */
export interface BundlerOptions {
  /** In an app: what is written for Vue 3. */
  vue3?: MajorOptions
  /** In an app: what is written for Vue 2. */
  vue2?: MajorOptions
  /** Gives each `<Transition>` in the app's Vue 3 templates Vue 2's classes `-enter` and `-leave` too, for a kit's stylesheet. */
  vue2TransitionClasses?: boolean
  /** Another name for `vue3.packages`. With both, the lists are joined. */
  packages?: string[]
  /** In a library: the dependencies for Vue 3 that may stay external. A 2.7 app must then name them in `vue3.packages`. */
  allowExternal?: string[]
}

export interface AppOptions {
  packages: string[]
  /** The name that the app has used for them, for errors. */
  packagesOption?: string
  vue2?: BundlerOptions['vue2']
  /** Set only if the app has `vue3.files`. */
  vue3?: Omit<MajorOptions, 'packages'>
  vue2TransitionClasses?: boolean
  /** Nuxt's modules set these: the folder that patterns start from, and in Nuxt 2 the folder of the pages. */
  root?: string
  nuxtPages?: string
}

function checkList(list: unknown, name: string, accepted: string): void {
  const isList = Array.isArray(list) && list.every((item) => typeof item === 'string' && item)
  check(list === undefined || isList, name, `a list of ${accepted}`)
}

function checkMajor(given: MajorOptions, name: string, example: string): void {
  checkObject(given, name, 'an object, with packages or files')
  checkList(given.packages, `${name}.packages`, `package names, such as ['${example}']`)
  const files = given.packages ? given.files : (given.files ?? null)
  checkList(files, `${name}.files`, `patterns, such as ['src/reports/**'], unless ${name}.packages is given`)
}

/** Checks the options. Returns those of an app, or undefined for a library. */
export function readOptions(options: BundlerOptions, pluginName: string): AppOptions | undefined {
  checkOptions(options, pluginName, ['packages', 'vue2', 'vue3', 'vue2TransitionClasses', 'allowExternal'])
  const { packages, vue2, vue3, vue2TransitionClasses, allowExternal } = options
  checkList(packages, 'packages', "package names, such as ['vue-multiselect']")
  checkList(allowExternal, 'allowExternal', "package names, such as ['reka-ui']")
  if (vue3 !== undefined) checkMajor(vue3, 'vue3', 'vue-multiselect')
  if (vue2 !== undefined) checkMajor(vue2, 'vue2', 'element-ui')
  const twice = vue2?.packages?.find((name) => vue3?.packages?.includes(name))
  check(!twice, `${twice}`, 'in only one of vue2.packages and vue3.packages')
  const isUsable = !vue2TransitionClasses || (vue2TransitionClasses === true && (vue2 || vue3?.files))
  check(isUsable, 'vue2TransitionClasses', 'true or false, beside vue2.packages or vue3.files')
  if (!packages && !vue2 && !vue3) return undefined
  return {
    packages: [...(packages ?? []), ...(vue3?.packages ?? [])],
    packagesOption: vue3?.packages ? 'vue3.packages' : 'packages',
    vue2,
    vue2TransitionClasses,
    vue3: vue3?.files && { files: vue3.files, options: vue3.options },
  }
}

// The code in an app that is written for the other major, and what it gets for its imports of Vue.
import { dirname, join } from 'node:path'
import { findPackage, ownFile, versionOf } from '../internals/packages'
import { FilePatterns } from './files/patterns'
import type { AppOptions } from './options'
import { fileOf, PackageSet } from './packageSet'
import { LIBRARY_EXTERNALS, replacementFor } from './specifiers'
import { Vue2Guests } from './vue2Guests'

export class Guests {
  readonly packages: PackageSet
  readonly files: FilePatterns
  readonly vue2: Vue2Guests | undefined
  readonly isHostVue3: boolean

  constructor(
    options: AppOptions,
    readonly root: string,
  ) {
    this.isHostVue3 = versionOf('vue', root)?.[0] === '3'
    this.packages = new PackageSet(options.packages, root, 3, options.packagesOption ?? 'packages')
    this.files = new FilePatterns(options.vue3?.files ?? [], root)
    this.vue2 = options.vue2 && new Vue2Guests(options.vue2.packages, root)
  }

  /** Whether the module `id` is written for Vue 3. */
  holds(id: string): boolean {
    return (
      dirname(fileOf(id)).endsWith('/vue-demi/lib/v3') || this.packages.holds(id) || this.files.matches(id)
    )
  }

  /** What the module `importer` must get for `specifier`, if that is something else: a file, or a specifier for the app's root. */
  redirect(specifier: string, importer: string | undefined, isRequire = false): string | undefined {
    if (!importer || !specifier.includes('vue')) return undefined
    if (specifier === '@vue/reactivity') {
      if (this.isHostVue3) return undefined
      // `vue-lockstep/reactivity` asks for the real package, which a 2.7 app must neither bundle nor be warned of.
      if (dirname(fileOf(importer)).endsWith('/vue-lockstep/dist/vue'))
        return ownFile(this.root, 'vue/empty.cjs')
    }
    if (!this.holds(importer)) return this.vue2?.redirect(specifier, importer, isRequire)
    const folder = dirname(fileOf(importer))
    if (specifier === 'vue-demi') {
      // vue-demi ships a build for each major. The app has the one for 2.7, and guests get the other.
      const demi = findPackage('vue-demi', folder)
      return demi && join(demi, 'lib/v3', isRequire ? 'index.cjs' : 'index.mjs')
    }
    // Some packages count on Vue 3 to have installed this.
    if (specifier === '@vue/shared' && !findPackage(specifier, folder))
      return ownFile(this.root, `vue/shared.${isRequire ? 'cjs' : 'js'}`)
    if (
      /^(vue-router|vuex)$/.test(specifier) &&
      this.files.matches(importer) &&
      versionOf(specifier, this.root)?.[0] === '3'
    )
      return ownFile(this.root, `vue/${specifier}.js`)
    // A linked package cannot see the entry by itself.
    return LIBRARY_EXTERNALS.includes(specifier) ? specifier : replacementFor(specifier)
  }
}

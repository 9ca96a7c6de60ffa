// The code in an app that is written for the other major, and what it gets for its imports of Vue.
import { dirname, join, relative } from 'node:path'
import isLater from 'semver/functions/gt.js'
import { findPackage, ownFile, versionOf } from '../internals/packages'
import { FilePatterns } from './files/patterns'
import type { AppOptions } from './options'
import { fileOf, packageNameIn, PackageSet, withSlashes } from './packageSet'
import { replacementFor } from './specifiers'
import { Vue2Guests } from './vue2Guests'

const OWN_NAME = 'vue-lockstep'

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

  /** The major that a file of the app is written for. A package has none, and neither has what a build has made. */
  majorOf(id: string): 2 | 3 | undefined {
    if (this.files.matches(id)) return 3
    const folders = withSlashes(relative(this.root, fileOf(id))).split('/')
    return folders.includes('node_modules') || folders.includes('dist') || this.holds(id) ? undefined : 2
  }

  /** What the module `importer` must get for `specifier`, if that is something else: a file, or a specifier for the app's root. */
  redirect(specifier: string, importer: string | undefined, isRequire = false): string | undefined {
    if (!importer || !/vue|^pinia$/.test(specifier)) return undefined
    if (packageNameIn(specifier) === OWN_NAME) return this.needsAppsCopy(importer) ? specifier : undefined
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
    if (this.files.matches(importer) && this.needsStandIn(specifier))
      return ownFile(this.root, `vue/${specifier}.${isRequire ? 'cjs' : 'js'}`)
    return replacementFor(specifier)
  }

  /** Whether the module `importer` has a later release of this package than the app has. Any other does no more than the app's. */
  hasNewerCopy(importer = ''): boolean {
    const [own, ofApp] = [dirname(fileOf(importer)), this.root].map((from) => versionOf(OWN_NAME, from))
    return !!own && !!ofApp && isLater(own, ofApp)
  }

  /** Whether the app's package `name` runs on Vue 2, and src/entries/vue/libraries/ has its API for Vue 3. */
  private needsStandIn(name: string): boolean {
    if (name === 'pinia') return !this.packages.names.includes(name)
    return /^(vue-router|vuex)$/.test(name) && versionOf(name, this.root)?.[0] === '3'
  }

  /** It may have an earlier copy of its own, or as a linked package none. */
  private needsAppsCopy(importer: string): boolean {
    const ofApp = findPackage(OWN_NAME, this.root)
    return (
      !!ofApp && findPackage(OWN_NAME, dirname(fileOf(importer))) !== ofApp && !this.hasNewerCopy(importer)
    )
  }
}

// The code in an app that is written for the other major, and what it gets for its imports of Vue.
import { dirname, join } from 'node:path'
import isLater from 'semver/functions/gt.js'
import { findPackage, ownFile, versionOf } from '../internals/packages'
import { AppFiles } from './appFiles'
import type { HostVue } from './files/host'
import type { AppOptions } from './options'
import { fileOf, packageNameIn, PackageSet } from './packageSet'
import { replacementFor } from './specifiers'
import { Vue2Guests } from './vue2Guests'

const OWN_NAME = 'vue-lockstep'

const STAND_IN = /\/dist\/vue\/(vue-router|vuex|pinia)\.c?js$/

export class Guests {
  /** Those of `vue3.packages`. */
  readonly packages: PackageSet
  readonly files: AppFiles
  readonly vue2: Vue2Guests | undefined
  /** Whether the installed Vue is 3. An alias may yet give this build Vue 2. */
  readonly isHostVue3: boolean
  /** The major that is not the host's. */
  readonly major: 2 | 3
  /** Whether the app has files of that major. Each file's exports are then marked. */
  readonly hasFiles: boolean

  constructor(
    options: AppOptions,
    readonly root: string,
    readonly host: HostVue = { major: 2 },
  ) {
    this.isHostVue3 = versionOf('vue', root)?.[0] === '3'
    this.major = host.major === 2 ? 3 : 2
    this.packages = new PackageSet(options.packages, root, 3, options.packagesOption ?? 'packages')
    this.files = new AppFiles(options, root, host.major)
    this.vue2 = options.vue2 && new Vue2Guests(options.vue2.packages ?? [], root, this.files, host)
    this.hasFiles = !!options[`vue${this.major}`]?.files
  }

  /** Whether the module `id` is written for Vue 3, and gets `vue-lockstep/vue` for `vue`. */
  holds(id: string): boolean {
    return (
      dirname(fileOf(id)).endsWith('/vue-demi/lib/v3') ||
      this.packages.holds(id) ||
      (this.major === 3 && this.compiles(id))
    )
  }

  /** Whether the module `id` needs the compiler of the other major. */
  compiles(id: string): boolean {
    return this.files.listedFor(id) === this.major || (this.major === 2 && !!this.vue2?.packages.holds(id))
  }

  /** What is added to the message of an error in a `.vue` file. */
  compilerNote(file: string): string {
    const [major, verb] = this.compiles(file) ? [this.major, 'matches'] : [this.host.major, 'does not match']
    return `\n[vue-lockstep] Vue ${major}'s compiler took ${file}, which ${verb} vue${this.major}.files.`
  }

  /** The major that a file of the app is written for. A package has none, even if it is linked. */
  majorOf(id: string): 2 | 3 | undefined {
    const isOfPackage = this.packages.holds(id) || this.vue2?.packages.holds(id)
    return isOfPackage ? this.files.listedFor(id) : this.files.majorOf(id)
  }

  /** What the module `importer` must get for `specifier`, if that is something else: a file, or a specifier for the app's root. */
  redirect(specifier: string, importer: string | undefined, isRequire = false): string | undefined {
    if (!importer || !/vue|^pinia$/.test(specifier)) return undefined
    // A redirect is resolved as an import of the app's manifest.
    if (importer.endsWith('package.json')) return undefined
    // A stand-in needs the app's package, which it may not see from where it is installed.
    if (STAND_IN.exec(fileOf(importer))?.[1] === specifier) return specifier
    if (this.needsStandIn(specifier, importer))
      return ownFile(this.root, `vue/${specifier}.${isRequire ? 'cjs' : 'js'}`)
    const forVue2 =
      (this.major === 2 || !this.holds(importer)) && this.vue2?.redirect(specifier, importer, isRequire)
    if (forVue2) return forVue2
    if (packageNameIn(specifier) === OWN_NAME) return this.needsAppsCopy(importer) ? specifier : undefined
    if (specifier === '@vue/reactivity') {
      if (this.isHostVue3) return undefined
      // `vue-lockstep/reactivity` asks for the real package, which a 2.7 app must neither bundle nor be warned of.
      if (dirname(fileOf(importer)).endsWith('/vue-lockstep/dist/vue'))
        return ownFile(this.root, 'vue/empty.cjs')
    }
    if (!this.holds(importer)) return undefined
    const folder = dirname(fileOf(importer))
    if (specifier === 'vue-demi') {
      // vue-demi ships a build for each major. The app has the one for 2.7, and guests get the other.
      const demi = findPackage('vue-demi', folder)
      return demi && join(demi, 'lib/v3', isRequire ? 'index.cjs' : 'index.mjs')
    }
    // Some packages count on Vue 3 to have installed this.
    if (specifier === '@vue/shared' && !findPackage(specifier, folder))
      return ownFile(this.root, `vue/shared.${isRequire ? 'cjs' : 'js'}`)
    return replacementFor(specifier)
  }

  /** Whether the module `importer` has a later release of this package than the app has. Any other does no more than the app's. */
  hasNewerCopy(importer = ''): boolean {
    const [own, ofApp] = [dirname(fileOf(importer)), this.root].map((from) => versionOf(OWN_NAME, from))
    return !!own && !!ofApp && isLater(own, ofApp)
  }

  /** Whether a new file imports a package that runs on Vue 2, and src/entries/vue/libraries/ has its API for Vue 3. */
  private needsStandIn(name: string, importer: string): boolean {
    if (!/^(vue-router|vuex|pinia)$/.test(name) || this.majorOf(importer) !== 3) return false
    if (name === 'pinia') return this.host.major === 2 && !this.packages.names.includes(name)
    return (this.host.major === 2 || !!this.vue2) && versionOf(name, this.root)?.[0] === '3'
  }

  /** It may have an earlier copy of its own, or as a linked package none. */
  private needsAppsCopy(importer: string): boolean {
    const ofApp = findPackage(OWN_NAME, this.root)
    return (
      !!ofApp && findPackage(OWN_NAME, dirname(fileOf(importer))) !== ofApp && !this.hasNewerCopy(importer)
    )
  }
}

// The code in a Vue 3 app that is written for Vue 2, and what code of either major then gets for its imports.
// src/entries/replacements/ has the modules that take the place of Vue and of this package.
import { dirname, join, normalize } from 'node:path'
import { findPackage, findTool, ownFile, versionOf } from '../internals/packages'
import type { Redirects } from '../internals/redirects'
import { checkTool, VUE_2, VUE_FOR_OLD_FILES } from '../internals/tools'
import type { AppFiles } from './appFiles'
import type { HostVue } from './files/host'
import { fileOf, PackageSet, withSlashes } from './packageSet'
import { ENTRY, replacementFor } from './specifiers'

export const VUE2_ENTRY = 'vue-lockstep/vue2'

const isVue = (specifier: string): boolean => replacementFor(specifier) === ENTRY

/** Vue's own packages must have each other as they are. Its Test Utils create the vnodes of the app's components. */
const OF_VUE = /\/node_modules\/(vue|@vue\/(?!test-utils)[^/]+)\/(?!.*node_modules)/

export class Vue2Guests {
  readonly packages: PackageSet
  /** Undefined in a 2.7 app, where the packages have their Vue already. */
  readonly vue2File: string | undefined
  /** Whether the app is on Vue 3, and has old files. */
  readonly hasOldFiles: boolean
  private readonly ownFolder: string

  constructor(
    named: string[],
    private readonly root: string,
    private readonly files: AppFiles,
    private readonly host: HostVue,
  ) {
    this.packages = new PackageSet(named, root, 2, 'vue2.packages')
    this.hasOldFiles = files.namesOld && host.major === 3
    this.ownFolder = `${withSlashes(ownFile(root, ''))}/`
    const version = versionOf('vue', root)
    if (this.hasOldFiles) checkTool('vue2.files', VUE_FOR_OLD_FILES, version)
    // `import` and `require` get one copy of Vue only from one file, and only CommonJS serves both.
    const file = `dist/vue.${host.hasCompiler ? '' : 'runtime.'}common.js`
    this.vue2File = version?.startsWith('2.')
      ? undefined
      : join(findTool(files.namesOld ? 'vue2.files' : 'vue2.packages', VUE_2, root), file)
  }

  /** As `Guests.redirect`. */
  redirect(specifier: string, importer: string, isRequire: boolean): string | undefined {
    if (specifier === 'vue2') return this.vue2File ?? 'vue'
    if (!this.vue2File) return undefined
    const file = fileOf(importer)
    if (file.startsWith(this.ownFolder)) return this.forOwnFile(specifier, file.slice(this.ownFolder.length))
    const isOldFile = this.hasOldFiles && this.files.listedFor(importer) === 2
    const isDemi = file.includes('/vue-demi/lib/v2.7/')
    if (!isOldFile && !isDemi && !this.packages.holds(importer)) return this.forVue3(specifier, importer)

    if (isVue(specifier))
      return isOldFile || (isDemi && this.hasOldFiles) ? this.replacement('vue2') : this.vue2File
    if (specifier !== 'vue-demi') return this.entryFor(specifier, 2)
    const demi = findPackage(specifier, dirname(file))
    return demi && join(demi, 'lib/v2.7', isRequire ? 'index.cjs' : 'index.mjs')
  }

  /** For the packages that Node loads by itself, in a Vue 3 app. */
  redirectsForNode(): Redirects {
    const file = { import: this.vue2File!, require: this.vue2File! }
    const filesFor = (specifier: string): Redirects['files'] => ({ [specifier]: file })
    return {
      from: join(this.root, 'package.json'),
      packages: {},
      files: filesFor('vue2'),
      exceptions: { folders: this.packages.folders.map(normalize), files: filesFor('vue') },
    }
  }

  replacement(name: string): string {
    return ownFile(this.root, `replacements/${name}.js`)
  }

  /** With old files, any package may be handed a component of theirs. Otherwise only the app's files import one of Vue 2. */
  private forVue3(specifier: string, importer: string): string | undefined {
    const mayMeetVue2 = this.hasOldFiles ? !OF_VUE.test(fileOf(importer)) : !!this.files.majorOf(importer)
    if (this.host.major === 2 || !mayMeetVue2) return undefined
    if (isVue(specifier))
      return /^@vue\/|\bvue2\b[\\/]dist/.test(specifier)
        ? undefined
        : this.replacement(this.hasOldFiles ? 'entryForVue3' : 'vue3')
    if (specifier === 'vue/server-renderer') return this.replacement('serverRenderer')
    if (this.hasOldFiles && specifier.startsWith('vue/')) return replacementFor(specifier)
    return this.entryFor(specifier, 3)
  }

  private entryFor(specifier: string, major: 2 | 3): string | undefined {
    if (!this.hasOldFiles) return undefined
    if (specifier === ENTRY) return this.replacement(`entryForVue${major}`)
    return specifier === 'vue-lockstep' ? this.replacement(`mainForVue${major}`) : undefined
  }

  /** `path` is in this package's folder `dist`. */
  private forOwnFile(specifier: string, path: string): string | undefined {
    if (this.host.major === 2) return undefined
    if (path.startsWith('vue/vuex.') && isVue(specifier)) return this.replacement('vue2')
    return /^vue\/(jsx-runtime|vue-router)\./.test(path) ? this.entryFor(specifier, 3) : undefined
  }
}

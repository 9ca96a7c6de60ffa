// The packages in a Vue 3 app that are written for Vue 2, and what they get for their imports of Vue.
import { dirname, join } from 'node:path'
import { findPackage, findTool, versionOf } from '../internals/packages'
import { VUE_2 } from '../internals/tools'
import { fileOf, PackageSet } from './packageSet'
import { ENTRY, replacementFor } from './specifiers'

export const VUE2_ENTRY = 'vue-lockstep/vue2'

/** `import` and `require` get one copy of Vue only from one file, and only CommonJS serves both. */
const findVue2File = (root: string): string =>
  join(findTool('vue2.packages', VUE_2, root), 'dist/vue.runtime.common.js')

export class Vue2Guests {
  readonly packages: PackageSet
  /** Undefined in a 2.7 app, where the packages have their Vue already. */
  private readonly vue2File: string | undefined

  constructor(named: string[], root: string) {
    this.packages = new PackageSet(named, root, 2, 'vue2.packages')
    this.vue2File = versionOf('vue', root)?.startsWith('2.') ? undefined : findVue2File(root)
  }

  /** As `Guests.redirect`. */
  redirect(specifier: string, importer: string, isRequire: boolean): string | undefined {
    if (specifier === 'vue2') return this.vue2File ?? 'vue'
    if (
      !this.vue2File ||
      (!this.packages.holds(importer) && !fileOf(importer).includes('/vue-demi/lib/v2.7/'))
    )
      return undefined
    if (replacementFor(specifier) === ENTRY) return this.vue2File
    const demi = specifier === 'vue-demi' && findPackage(specifier, dirname(fileOf(importer)))
    return demi ? join(demi, 'lib/v2.7', isRequire ? 'index.cjs' : 'index.mjs') : undefined
  }
}

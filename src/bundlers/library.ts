// What the plugins have in common in a library's build.
import { findPackage } from '../internals/packages'
import { needsMajor, packageNameIn } from './packageSet'
import { ENTRY, REACTIVITY_ENTRY } from './specifiers'

/** The globals of this package's builds for a `<script>` tag. */
export const GLOBAL_NAMES: Record<string, string> = {
  [ENTRY]: 'VueLockstepVue',
  // Vue 3's own script has no more of the reactivity than this.
  [REACTIVITY_ENTRY]: 'VueLockstepVue',
  'vue-lockstep': 'VueLockstep',
}

/** Runs ahead of a library in a `<script>` tag. Only a page on 2.7 must load the entry's script. */
export const GLOBAL_CHECK = `
;(function (page, same) {
  if (!page.Vue || page.VueLockstepVue) return
  if (page.Vue.version >= '3') page.VueLockstepVue = Object.assign({ toHost: same, fromHost: same, withPortableTypes: same }, page.Vue)
  else console.error('[vue-lockstep] On Vue 2.7, load vue-lockstep/dist/vue/global.prod.js ahead of this script.')
})(globalThis, function (component) { return component });`

/** In a 2.7 app, a dependency that the library's output imports would get Vue 2. */
export function checkLibraryExternal(specifier: string, root: string, allowed: string[] = []): void {
  const name = packageNameIn(specifier)
  const folder = /^[@\w]/.test(name) && !/^(@vue\/|vue-lockstep$)/.test(name) && findPackage(name, root)
  if (folder && needsMajor(folder, 3) && !allowed.includes(name))
    throw new Error(
      `[vue-lockstep] "${name}" needs Vue 3 and is external, so it would get Vue 2 in a 2.7 app. Bundle it. ` +
        `Or pass allowExternal: ['${name}'], and tell your users on 2.7 to name it in vue3.packages.`,
    )
}

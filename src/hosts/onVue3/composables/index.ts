// A composable of either major runs in a component of the other, with its hooks and its watchers, and ends with it.
// Only an app that has old files of its own pays for this.
import type { Vue2Constructor, Vue2Instance } from '../../vue2Types'
import type { Vue3Instance } from '../../vue3Types'
import { followCurrentInstance } from './current'
import { serveVue3Composables } from './inVue2Components'
import { serveVue2Composables, type Vue2Api } from './inVue3Components'

export { isVue2Innermost } from './current'
export { withVue2Timing } from './watchers'

/** How the border shows a component of each major to the other. */
interface Views {
  viewOf(vm: Vue2Instance): Vue3Instance
  standInOf(instance: Vue3Instance): Vue2Instance
}

export function shareComposables(Vue: Vue2Constructor, { viewOf, standInOf }: Views): void {
  const api = Vue as object as Vue2Api
  const { getCurrentInstance } = api
  followCurrentInstance(() => (getCurrentInstance() as { proxy: object } | null)?.proxy)
  serveVue3Composables(Vue, viewOf)
  serveVue2Composables(api, standInOf)
}

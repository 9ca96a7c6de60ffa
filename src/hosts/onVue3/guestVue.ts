import { checkTool, VUE_2 } from '../../internals/tools'
import optional from './optionalVue2.cjs'
import type { Vue2Constructor } from '../vue2Types'

/** This module is also what `#plugin/onVue2` gets for vue-demi. Vue 2's adapters read nothing else from there. */
export const version = '2.7'

export function findVue2(): Vue2Constructor {
  const Vue = (optional.vue2?.default ?? optional.vue2) as (Vue2Constructor & { version: string }) | undefined
  checkTool('vue-lockstep/vue2', VUE_2, Vue?.version)
  return Vue!
}

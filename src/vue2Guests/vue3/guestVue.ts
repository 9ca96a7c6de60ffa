import optional from '../optionalVue2.cjs'
import type { GuestVue } from './privateTypes'

export function findVue2(): GuestVue {
  const Vue = (optional.vue2?.default ?? optional.vue2) as GuestVue | undefined
  if (Vue?.version?.startsWith('2.7.')) return Vue
  throw new Error(
    '[vue-lockstep] vue-lockstep/vue2 needs Vue 2.7 under the name vue2. Run: npm install vue2@npm:vue@2.7',
  )
}

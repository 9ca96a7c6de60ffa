import { toHost } from 'vue-lockstep/vue'
import Source from './Toggle.vue'

export const Toggle = toHost(Source)

import { toHost, withPortableTypes } from 'vue-lockstep/vue'
import Source from './Toggle.vue'

export const Toggle = withPortableTypes(toHost(Source))

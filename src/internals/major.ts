import * as vue from 'vue-demi'
import type { Phase } from '../phases'

// Not vue-demi's `isVue2`, which is false on 2.7 when its postinstall did not
// run. Bundlers fold this comparison and drop the other major's code.
export const isVue2 = vue.version < '3'

export type Major = 'vue2' | 'vue3'

export const major: Major = isVue2 ? 'vue2' : 'vue3'

/** The name of the phase's option on the running major. */
export const nativeName = (phase: Phase): string => (isVue2 ? phase.vue2Name : phase.name)

/** Its name on the other major. */
export const foreignName = (phase: Phase): string => (isVue2 ? phase.name : phase.vue2Name)

import * as vue from 'vue-demi'
import type { Phase } from './phases'

/**
 * Whether the running Vue is 2.7. Unlike vue-demi's, this is right even if no postinstall has run. Bundlers fold the
 * comparison, and drop the other major's code.
 *
 * @example
 * const modelProp = isVue2 ? 'value' : 'modelValue'
 */
export const isVue2: boolean = vue.version < '3'

/**
 * Whether the running Vue is 3.
 *
 * @example
 * if (isVue3) app.unmount()
 */
export const isVue3: boolean = !isVue2

export type Major = 'vue2' | 'vue3'

export const major: Major = isVue2 ? 'vue2' : 'vue3'

/** The name of the phase's option on the running major. */
export const nativeName = (phase: Phase): string => (isVue2 ? phase.vue2Name : phase.name)

/** Its name on the other major. */
export const foreignName = (phase: Phase): string => (isVue2 ? phase.name : phase.vue2Name)

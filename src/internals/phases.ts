// One constant for each phase, so that a bundle holds only those that it hooks.

/** Vue 3's abbreviations. Each is the field that holds a phase's hooks, and its error code in production. */
export type PhaseCode =
  'bc' | 'c' | 'bm' | 'm' | 'bu' | 'u' | 'bum' | 'um' | 'a' | 'da' | 'ec' | 'sp' | 'rtc' | 'rtg'

/** A point in a component's life that can be hooked. */
export interface Phase {
  /** The option's name on Vue 3. */
  name: string
  /** The option's name on Vue 2. */
  vue2Name: string
  code: PhaseCode
}

export const BEFORE_CREATE: Phase = { name: 'beforeCreate', vue2Name: 'beforeCreate', code: 'bc' }
export const CREATED: Phase = { name: 'created', vue2Name: 'created', code: 'c' }
export const BEFORE_MOUNT: Phase = { name: 'beforeMount', vue2Name: 'beforeMount', code: 'bm' }
export const MOUNTED: Phase = { name: 'mounted', vue2Name: 'mounted', code: 'm' }
export const BEFORE_UPDATE: Phase = { name: 'beforeUpdate', vue2Name: 'beforeUpdate', code: 'bu' }
export const UPDATED: Phase = { name: 'updated', vue2Name: 'updated', code: 'u' }
export const BEFORE_UNMOUNT: Phase = { name: 'beforeUnmount', vue2Name: 'beforeDestroy', code: 'bum' }
export const UNMOUNTED: Phase = { name: 'unmounted', vue2Name: 'destroyed', code: 'um' }
export const ACTIVATED: Phase = { name: 'activated', vue2Name: 'activated', code: 'a' }
export const DEACTIVATED: Phase = { name: 'deactivated', vue2Name: 'deactivated', code: 'da' }
export const ERROR_CAPTURED: Phase = { name: 'errorCaptured', vue2Name: 'errorCaptured', code: 'ec' }
export const SERVER_PREFETCH: Phase = { name: 'serverPrefetch', vue2Name: 'serverPrefetch', code: 'sp' }
export const RENDER_TRACKED: Phase = { name: 'renderTracked', vue2Name: 'renderTracked', code: 'rtc' }
export const RENDER_TRIGGERED: Phase = { name: 'renderTriggered', vue2Name: 'renderTriggered', code: 'rtg' }

/** The phases that both APIs can hook. The Options API alone has `beforeCreate` and `created`. */
export const PHASES: Phase[] = [
  BEFORE_MOUNT,
  MOUNTED,
  BEFORE_UPDATE,
  UPDATED,
  BEFORE_UNMOUNT,
  UNMOUNTED,
  ACTIVATED,
  DEACTIVATED,
  ERROR_CAPTURED,
  SERVER_PREFETCH,
  RENDER_TRACKED,
  RENDER_TRIGGERED,
]

/** The phases that the majors spell differently. */
export const TEARDOWN_PHASES: Phase[] = [BEFORE_UNMOUNT, UNMOUNTED]

/** The phases that tell of a render's dependencies, in development. */
export const DEBUG_PHASES: Phase[] = [RENDER_TRACKED, RENDER_TRIGGERED]

export const isKeepAlivePhase = (phase: Phase): boolean => phase === ACTIVATED || phase === DEACTIVATED

/** The name of the phase's `on…` function. */
export const hookNameOf = ({ name }: Phase): string => `on${name[0].toUpperCase()}${name.slice(1)}`

/**
 * Whose lifecycle a component follows: plain Vue 3's, plain Vue 2.7's, or
 * (`'native'`) that of the running Vue, with only the names translated.
 */
export type Order = 'vue3' | 'vue2' | 'native'

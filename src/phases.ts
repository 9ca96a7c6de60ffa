/** The phases that both APIs can hook, under their Vue 3 names. */
export const PHASES = [
  'beforeMount',
  'mounted',
  'beforeUpdate',
  'updated',
  'beforeUnmount',
  'unmounted',
  'activated',
  'deactivated',
  'errorCaptured',
  'serverPrefetch',
  'renderTracked',
  'renderTriggered',
] as const

export type Phase = (typeof PHASES)[number]

/** Vue 2's spelling, for the phases where it differs. */
export const VUE2_NAMES: Readonly<Record<string, string>> = {
  beforeUnmount: 'beforeDestroy',
  unmounted: 'destroyed',
}

export const toVue2Name = (phase: string): string => VUE2_NAMES[phase] || phase

/** The phase that a name means, in either spelling. */
export const toPhase = (name: string): string =>
  Object.keys(VUE2_NAMES).find((phase) => VUE2_NAMES[phase] === name) || name

/**
 * Whose lifecycle a component follows: plain Vue 3's, plain Vue 2.7's, or
 * (`'native'`) that of the running Vue, with only the names translated.
 */
export type Order = 'vue3' | 'vue2' | 'native'

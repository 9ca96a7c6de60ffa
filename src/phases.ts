// One constant for each phase, so that a bundle holds only those that it hooks.

/** A point in a component's life that both APIs can hook. */
export interface Phase {
  /** The option's name on Vue 3. */
  name: string
  /** Vue 3's own abbreviation: the field that holds the hooks, and the error code in production. */
  code: string
  /** The option's name on Vue 2. */
  vue2Name: string
}

const phase = (name: string, code: string, vue2Name = name): Phase => ({ name, code, vue2Name })

export const BEFORE_MOUNT = /* @__PURE__ */ phase('beforeMount', 'bm')
export const MOUNTED = /* @__PURE__ */ phase('mounted', 'm')
export const BEFORE_UPDATE = /* @__PURE__ */ phase('beforeUpdate', 'bu')
export const UPDATED = /* @__PURE__ */ phase('updated', 'u')
export const BEFORE_UNMOUNT = /* @__PURE__ */ phase('beforeUnmount', 'bum', 'beforeDestroy')
export const UNMOUNTED = /* @__PURE__ */ phase('unmounted', 'um', 'destroyed')
export const ACTIVATED = /* @__PURE__ */ phase('activated', 'a')
export const DEACTIVATED = /* @__PURE__ */ phase('deactivated', 'da')
export const ERROR_CAPTURED = /* @__PURE__ */ phase('errorCaptured', 'ec')
export const SERVER_PREFETCH = /* @__PURE__ */ phase('serverPrefetch', 'sp')
export const RENDER_TRACKED = /* @__PURE__ */ phase('renderTracked', 'rtc')
export const RENDER_TRIGGERED = /* @__PURE__ */ phase('renderTriggered', 'rtg')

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

/** The Options API alone has these two. */
export const BEFORE_CREATE = /* @__PURE__ */ phase('beforeCreate', 'bc')
export const CREATED = /* @__PURE__ */ phase('created', 'c')

/** The name of the phase's `on…` function. */
export const hookNameOf = ({ name }: Phase): string => `on${name[0].toUpperCase()}${name.slice(1)}`

/**
 * Whose lifecycle a component follows: plain Vue 3's, plain Vue 2.7's, or
 * (`'native'`) that of the running Vue, with only the names translated.
 */
export type Order = 'vue3' | 'vue2' | 'native'

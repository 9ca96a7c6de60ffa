// The options of a component that the border knows. A build checks a page of Nuxt 2 against the same names.

const BUILT_IN =
  /^(_.*|name|props|emits|slots|expose|setup|template|components|directives|filters|data|computed|methods|watch|provide|inject|mixins|extends|inheritAttrs|model|functional|i18n|lockstep.*|isBorder|abstract|el|before[A-Z].*|render.*|created|mounted|updated|(de)?activated|unmounted|destroyed|errorCaptured|serverPrefetch)$/

/** Whether either Vue, a router or this package reads the option. */
export const isBuiltInOption = (name: string): boolean => BUILT_IN.test(name)

/** Nuxt 2 calls these during a navigation, and they need no instance. */
export const NAVIGATION_OPTIONS = [
  'middleware',
  'validate',
  'layout',
  'asyncData',
  'transition',
  'watchQuery',
  'key',
]

export const FETCH_OPTIONS = ['fetch', 'fetchKey', 'fetchDelay', 'fetchOnServer']

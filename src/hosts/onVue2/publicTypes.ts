// The types that `vue-lockstep/vue` has on 2.7 for the names that Vue 2.7 lacks. See entries/vue/files/index.d.cts.
// Vue 3's own declarations cannot be used: they redeclare globals, and give `Ref` a second brand beside the host's.
export * from './types/components'
export * from './types/composition'
export * from './types/rendering'
export type * from './types/shapes'

import type { CreateElement, Vue2Constructor } from './vue2Types'

/** Vue 2's `createElement`, bound to no instance. */
export const createElementOf = (Vue: Vue2Constructor): CreateElement =>
  new Vue.FunctionalRenderContext({}, {}, [], { $options: { _base: Vue } }, { options: {} })._c

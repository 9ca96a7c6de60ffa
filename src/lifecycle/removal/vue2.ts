import type { Vue2Vm } from '../../internals/vue2'

/** Vue 2 leaves the DOM of a destroyed app where it is. */
export const isAbandoned = (vm: Vue2Vm): boolean =>
  vm.$parent ? isAbandoned(vm.$parent) : vm._isBeingDestroyed

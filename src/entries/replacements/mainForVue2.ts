// What an old file gets for `vue-lockstep` in a Vue 3 app. What it defines is for Vue 2.
export * from './mainForVue3'
export { defineComponent, defineDirective, h, isVue2, isVue3, withLockstep } from '#main/onVue2'

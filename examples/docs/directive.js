import { defineDirective } from 'vue-lockstep'

export const vTitle = defineDirective({
  inserted: (el, { value }) => (el.title = value),
  updated: (el, { value }) => (el.title = value),
})

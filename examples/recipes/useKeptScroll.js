import { onActivated, onBeforeDeactivate } from 'vue-lockstep'

export function useKeptScroll() {
  let top = 0
  onBeforeDeactivate(function () {
    top = this.$el.scrollTop
  })
  onActivated(function () {
    this.$el.scrollTop = top
  })
}

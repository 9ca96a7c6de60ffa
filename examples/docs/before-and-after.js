import { h, onMounted } from 'vue'
import { defineComponent } from 'vue-lockstep'

export const before = {
  setup: () => void onMounted(() => console.log('onMounted')),
  mounted: () => console.log('mounted'),
  beforeDestroy: () => console.log('clean up'),
  render: () => h('p'),
}
// Vue 2.7: mounted, onMounted, clean up
// Vue 3:   onMounted, mounted

export const after = defineComponent(before)
// Both:    onMounted, mounted, clean up

import { fromHost, h, toHost } from 'vue-lockstep/vue'

// Written for Vue 3, and usable in a template of either major: <Counter v-model="n" />
export const Counter = toHost({
  props: { modelValue: Number },
  emits: ['update:modelValue'],
  setup(props, { emit }) {
    const onClick = () => emit('update:modelValue', props.modelValue + 1)
    return () => h('button', { onClick }, props.modelValue)
  },
})

// Shows one of the app's own components inside, whichever major that is written for.
export const framed = (AppComponent) => toHost(() => h('figure', h(fromHost(AppComponent))))

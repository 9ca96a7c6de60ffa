import { defineComponent, h, useAttrs } from 'vue-lockstep'

// In a template of either major: <Field v-model="name" label="Name" placeholder="Ann" @focus="onFocus" />
export const Field = defineComponent({
  inheritAttrs: false,
  props: { modelValue: String, label: String },
  emits: ['update:modelValue'],
  setup(props, { emit }) {
    const attrs = useAttrs()
    const onInput = (event) => emit('update:modelValue', event.target.value)
    return () => h('label', [props.label, h('input', { ...attrs, value: props.modelValue, onInput })])
  },
})

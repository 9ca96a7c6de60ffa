// An app of either major, which uses the example library as it would any other.
import { Combobox } from 'lockstep-combobox'
import * as Vue from 'vue'
import { createRuntime } from '../scripts/lib/runtime.mjs'

const { h, isVue2, createApp } = createRuntime(Vue)
export const { version } = Vue

const options = ['Apple', 'Apricot', 'Banana', 'Blackberry', 'Cherry', 'Fig', 'Grape', 'Mango', 'Peach']

export function mountApp(container) {
  const fruit = Vue.ref('Cherry')
  const setFruit = (value) => (fruit.value = value)
  const props = { label: 'Fruit', options }
  const slots = { option: ({ option, isSelected }) => [h('span', null, isSelected ? `${option} ✓` : option)] }

  // This is what each major's compiler makes of `v-model` and of a scoped slot.
  const combobox = () =>
    isVue2
      ? Vue.h(Combobox, {
          props: { ...props },
          model: { value: fruit.value, callback: setFruit },
          scopedSlots: slots,
        })
      : Vue.h(Combobox, { ...props, modelValue: fruit.value, 'onUpdate:modelValue': setFruit }, slots)
  createApp({
    render: () => h('div', null, [combobox(), h('output', null, `The app has: ${fruit.value}`)]),
  }).mount(container)
}

// An app of either major, which uses one component of each.
import { Combobox } from 'lockstep-combobox'
import * as Vue from 'vue'
import { fromVue2 } from 'vue-lockstep/vue2'
import { createRuntime } from '../scripts/lib/runtime.mjs'
import { Rating } from './rating.js'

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

  const stars = Vue.ref(3)
  const setStars = (value) => (stars.value = value)
  const rating = () =>
    Vue.h(
      fromVue2(Rating),
      isVue2
        ? { model: { value: stars.value, callback: setStars } }
        : { modelValue: stars.value, 'onUpdate:modelValue': setStars },
    )

  createApp({
    render: () =>
      h('div', null, [
        h('h3', null, 'Written for Vue 3'),
        combobox(),
        h('output', null, `The app has: ${fruit.value}`),
        h('h3', null, 'Written for Vue 2'),
        rating(),
        h('p', { class: 'rated' }, `The app has ${stars.value} stars`),
      ]),
  }).mount(container)
}

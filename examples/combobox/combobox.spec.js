// Tests the one build, on both majors. Run `npm run build` first.
import { afterEach, expect, test } from 'vitest'
import { mount } from 'vue-lockstep/testing'
import { Combobox } from './dist/index.js'

let wrapper
afterEach(() => wrapper.unmount())

function mountInput() {
  const props = { label: 'Fruit', options: ['Apple', 'Apricot', 'Cherry'], modelValue: 'Cherry' }
  wrapper = mount(Combobox, { props })
  return wrapper.find('input')
}
const shown = (selector) => [...document.querySelectorAll(selector)].map((el) => el.textContent)

test('opens in the body, at the selected option', async () => {
  await mountInput().trigger('click')
  expect(shown('body ul > .active[aria-selected=true]')).toEqual(['Cherry'])
})

test('filters, and picks with the keyboard', async () => {
  const input = mountInput()
  await input.setValue('ap')
  expect(shown('[role=option]')).toEqual(['Apple', 'Apricot'])
  await input.trigger('keydown', { key: 'ArrowDown' })
  await input.trigger('keydown', { key: 'Enter' })
  expect(wrapper.emitted('update:modelValue')).toEqual([['Apricot']])
  expect(input.attributes('aria-expanded')).toBe('false')
})

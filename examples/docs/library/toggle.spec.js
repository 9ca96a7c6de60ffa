import { mount } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { Toggle } from './index'

test('a click flips it', async () => {
  const wrapper = mount({
    components: { Toggle },
    data: () => ({ on: false }),
    template: '<Toggle v-model="on" v-slot="{ isOn }">{{ isOn }}</Toggle>',
  })
  await wrapper.get('button').trigger('click')
  expect(wrapper.text()).toBe('true')
})

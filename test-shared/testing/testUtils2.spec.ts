// Test Utils 2's documented options and methods. The suite for Vue 3 shows that each value is its own.
import { expect, test } from 'vitest'
import { mount } from 'vue-lockstep/testing'
import { createLog, fail, isDev, isVue2, template } from '../support'

const log = createLog()

test("class and style add to the component's own, and setProps changes them, attributes and listeners", async () => {
  const Button = { emits: ['pick'], ...template(`<p class="own" style="top: 0" @click="$emit('pick')" />`) }
  const wrapper = mount(Button, { attrs: { class: 'given', style: 'left: 0' } })
  expect([wrapper.classes(), wrapper.element.style.length]).toEqual([['own', 'given'], 2])
  await wrapper.setProps({ class: 'next', id: 'a', onPick: log.hook('pick') })
  await wrapper.trigger('click')
  expect([wrapper.classes(), wrapper.attributes('id'), log.take()]).toEqual([['own', 'next'], 'a', ['pick']])
})

test("markup in a slot gets the slot's props", () => {
  const slots = { default: '<i>{{ params.n }}</i>', foot: '{{ params.n }}<b />' }
  const wrapper = mount(template('<p><slot :n="1" /><slot name="foot" :n="2" /></p>'), { slots })
  expect(wrapper.html({ raw: true })).toBe('<p><i>1</i>2<b></b></p>')
})

test('setValue works on each kind of control, and on a component', async () => {
  const Field = { props: ['modelValue'], ...template('<b />') }
  const wrapper = mount({
    components: { Field },
    data: () => ({ box: false, radio: '', choice: '', text: '', own: '' }),
    ...template(`<p><input id="box" v-model="box" type="checkbox"><input id="radio" v-model="radio" type="radio" value="r">
      <select v-model="choice"><option>o</option></select><input id="text" @change="text = $event.target.value">
      <Field @update:modelValue="own = $event" /></p>`),
  })
  await wrapper.find('#box').setValue(true)
  await wrapper.find('#radio').setValue()
  await wrapper.find('option').setValue()
  await wrapper.find('#text').setValue('t')
  await wrapper.getComponent(Field).setValue('f')
  expect({ ...wrapper.vm.$data }).toEqual({ box: true, radio: 'r', choice: 'o', text: 't', own: 'f' })
})

test('data, setData, and the global properties and error handler of config', async () => {
  const config = { globalProperties: { $unit: 'kg' }, errorHandler: (error) => log.add(error.message) }
  const Scale = {
    data: () => ({ a: 1, b: 2 }),
    updated: fail('boom'),
    ...template('<p>{{ a }} {{ b }} {{ $unit }}</p>'),
  }
  const wrapper = mount(Scale, { data: () => ({ b: 3 }), global: { config } })
  await wrapper.setData({ a: 5 })
  expect([wrapper.text(), log.take()]).toEqual(['5 3 kg', ['boom']])
})

// Test Utils 2 stubs through `transformVNodeArgs`, which a production build of Vue 3 ignores.
test.runIf(isVue2 || isDev)('shallow stubs the children, and their slots show only on request', () => {
  const Card = { name: 'Card', ...template('<b><slot /></b>') }
  const Page = { components: { Card }, ...template('<p><Card>text</Card><Card /></p>') }
  const wrapper = mount(Page, { shallow: true })
  expect([wrapper.html({ raw: true }), wrapper.findAllComponents(Card).map((each) => each.exists())]).toEqual(
    ['<p><card-stub></card-stub><card-stub></card-stub></p>', [true, true]],
  )
  expect(mount(Page, { shallow: true, global: { renderStubDefaultSlot: true } }).text()).toBe('text')
})

// Test Utils 2 hears events through the devtools' hook, which a production build lacks.
test.runIf(isDev || isVue2)('emitted has the DOM events that reach the root', async () => {
  const wrapper = mount(template('<p><button /></p>'))
  await wrapper.find('button').trigger('click')
  expect(wrapper.emitted('click')).toHaveLength(1)
})

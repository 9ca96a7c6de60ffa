// The option `stubs` finds a component as Test Utils 2 does, which can stub only on a development build of Vue 3.
import { describe, expect, test } from 'vitest'
import { mount } from 'vue-lockstep/testing'
import { isDev, isVue2, template } from '../support'
import Counter from './fixtures/Counter.vue'
import Label from './fixtures/Label.vue'

describe.runIf(isVue2 || isDev)('stubs', () => {
  test.each(['Digit', 'digit'])('%s reaches a child of <script setup>, and keeps its props', (name) => {
    const wrapper = mount(Counter, { global: { stubs: { [name]: true } } })
    expect(wrapper.html({ raw: true })).toBe('<p><digit-stub text="0"></digit-stub></p>')
    expect(wrapper.findComponent(Label).props()).toEqual({ text: '0' })
  })

  test("a stub of the spec's own does too", () => {
    const Digit = { props: ['text'], ...template('<i>{{ text }}</i>') }
    const wrapper = mount(Counter, { global: { stubs: { Digit } } })
    expect([wrapper.html({ raw: true }), wrapper.findComponent(Label).text()]).toEqual([
      '<p><i>0</i></p>',
      '0',
    ])
  })

  test('shallow names the stub of such a child', () => {
    expect(mount(Counter, { shallow: true }).html({ raw: true })).toBe(
      '<p><digit-stub text="0"></digit-stub></p>',
    )
  })

  test.each([
    ['my-kid', 'MyKid'],
    ['MyKid', 'my-kid'],
  ])('the name %s finds the tag %s', (name, tag) => {
    const Page = { components: { MyKid: template('<b />') }, ...template(`<p><${tag} /></p>`) }
    expect(mount(Page, { global: { stubs: [name] } }).html({ raw: true })).toBe(
      '<p><my-kid-stub></my-kid-stub></p>',
    )
  })

  test.each(['Transition', 'TransitionGroup'])(
    '<%s> is stubbed unasked, so its content leaves at once',
    async (tag) => {
      const Page = { props: ['on'], ...template(`<div><${tag}><p v-if="on" key="a" /></${tag}></div>`) }
      const wrapper = mount(Page, { props: { on: true } })
      await wrapper.setProps({ on: false })
      expect(wrapper.find('p').exists()).toBe(false)
    },
  )

  test('Transition: false keeps the real one under either spelling', () => {
    const wrapper = mount(template('<div><transition><p /></transition></div>'), {
      global: { stubs: { Transition: false } },
    })
    expect(wrapper.html({ raw: true })).toBe('<div><p></p></div>')
  })
})

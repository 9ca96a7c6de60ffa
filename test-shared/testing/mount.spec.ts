import { LockstepPlugin } from 'vue-lockstep'
import { mount } from 'vue-lockstep/testing'
import { expect, test, vi } from 'vitest'
import { inject } from 'vue'
import { byMajor, createLog, empty, h, isVue2, template } from '../support'

const log = createLog()

test('props takes props, attributes and listeners', async () => {
  const onSaveDraft = vi.fn()
  const wrapper = mount(
    {
      mixins: [{ props: ['userName'] }],
      emits: ['save-draft'],
      ...template(`<button @click="$emit('save-draft', 1)">{{ userName }}</button>`),
    },
    { props: { userName: 'a', title: 'tip', onSaveDraft } },
  )
  await wrapper.setProps({ userName: 'b' })
  await wrapper.trigger('click')
  expect([wrapper.text(), wrapper.attributes('title')]).toEqual(['b', 'tip'])
  expect(onSaveDraft.mock.calls).toEqual([[1]])
})

test('slots takes markup, components and functions', () => {
  const Card = template(
    '<p><slot /><slot name="a" /><slot name="b" :n="3" /><slot name="c" /><slot name="d" :n="6" /><slot name="e" /></p>',
  )
  const slots = {
    default: '<b>1</b>',
    a: { render: () => h('u', null, '2') },
    b: ({ n }) => h('s', null, `${n}`),
    c: () => [h('i', null, '4'), h('i', null, '5')],
    d: '<template #d="{ n }">{{ n }}</template>',
    e: () => '7',
  }
  expect(mount(Card, { slots }).text()).toBe('1234567')
})

test('global takes plugins with options, provide, components, directives, mixins and mocks', () => {
  const key = Symbol('key')
  const plugin = {
    install: (app, ...options) => app.mixin({ computed: { options: () => options.join('') } }),
  }
  const wrapper = mount(
    {
      setup: () => ({ given: inject(key) + inject('text') }),
      ...template('<p v-mark>{{ options }}{{ given }}<Part />{{ five }}{{ $six }}</p>'),
    },
    {
      global: {
        plugins: [LockstepPlugin, [plugin, 0, 1]],
        provide: { [key]: '2', text: '3' },
        components: { Part: { render: () => h('i', null, '4') } },
        directives: { mark: { mounted: (el) => (el.title = 'marked') } },
        mixins: [{ computed: { five: () => 5 } }],
        mocks: { $six: 6 },
      },
    },
  )
  expect([wrapper.text(), wrapper.attributes('title')]).toEqual(['0123456', 'marked'])
})

test.each(['element', 'selector'])(
  'attachTo mounts inside an %s, and unmount() runs hooks before it empties it',
  (kind) => {
    const host = Object.assign(document.body.appendChild(document.createElement('main')), { id: 'host' })
    function beforeUnmount() {
      log.add(host.contains(this.$el))
    }
    const wrapper = mount(
      { beforeUnmount, beforeDestroy: beforeUnmount, render: empty },
      { attachTo: kind === 'element' ? host : '#host' },
    )
    wrapper.unmount()
    expect([log.take(), host.isConnected, host.querySelector('i')]).toEqual([[true], true, null])
    host.remove()
  },
)

test('a plugin does not leak into the next mount', () => {
  const Child = { beforeDestroy: log.hook('vue2'), unmounted: log.hook('vue3'), render: empty }
  const Parent = { render: () => h(Child) }
  mount(Parent, { global: { plugins: [LockstepPlugin] } }).unmount()
  expect(log.take()).toEqual(['vue2', 'vue3'])
  mount(Parent).unmount()
  expect(log.take()).toEqual([byMajor({ vue2: 'vue2', vue3: 'vue3' })])
})

test('findAll gives an array, from the root and below it', () => {
  const wrapper = mount(template('<ul class="list"><li>a<ul class="list"><li>b</li></ul></li></ul>'))
  const texts = (found) => found.map((each) => each.text())
  expect(Array.isArray(wrapper.findAll('li'))).toBe(true)
  expect(wrapper.findAll('b')).toEqual([])
  expect(texts(wrapper.findAll('.list'))).toEqual(['ab', 'b'])
  expect(texts(wrapper.get('li').findAll('li'))).toEqual(['b'])
  expect(texts(wrapper.findAll('li')[0].find('ul').findAll('li'))).toEqual(['b'])
  expect(
    wrapper
      .findAll('li')
      .filter((each) => each.text() === 'b')
      .at(0)
      .text(),
  ).toBe('b')
})

test.runIf(isVue2)("that array still has the members of Test Utils 1's result", () => {
  const found = mount(template('<p><b /><b /></p>')).findAll('b')
  expect([found.wrappers.length, found.exists(), found.filter(() => false).exists()]).toEqual([
    2,
    true,
    false,
  ])
})

test('bad arguments are named', () => {
  expect(() => mount()).toThrow(/component must be a component/)
  expect(() => mount({}, { attachTo: '#nowhere' })).toThrow(
    /attachTo must be an element, or a selector that matches one/,
  )
})

// Test Utils 2's documented options and methods. The suite for Vue 3 shows that each value is its own.
import { expect, onTestFinished, test } from 'vitest'
import { markRaw } from 'vue'
import { mount } from 'vue-lockstep/testing'
import { createLog, fail, h, isDev, isVue2, template } from '../support'
import Counter from './fixtures/Counter.vue'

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

test.each([false, true])('a transition keeps its content (shallow: %s)', (shallow) => {
  const source =
    '<div><transition><p>a</p></transition><transition-group><b key="b">b</b></transition-group></div>'
  expect(mount(template(source), { shallow }).text()).toBe('ab')
})

test.each([
  '<template #default="{ n }"><b>a</b>{{ n }}</template>',
  '<template v-slot:default="props"><b>a</b>{{ props.n }}</template>',
  '<template #default><b><i>a</i></b>1</template>',
  ({ n }) => [h('b', null, 'a'), `${n}`],
  () => [h('b', null, 'a'), '1'],
])('the slot %s is rendered, and is in $slots', (slot) => {
  const Box = template('<p><slot v-if="$slots.default" :n="1" /><i v-if="$slots.other">other</i></p>')
  expect(mount(Box, { slots: { default: slot } }).text()).toBe('a1')
})

test('a global component may have a template, also that of a plugin', () => {
  const plugins = [{ install: (app) => app.component('Two', { template: '<b>2</b>' }) }]
  const components = { One: { template: '<i>1</i>' } }
  expect(mount(template('<p><One /><Two /></p>'), { global: { components, plugins } }).text()).toBe('12')
})

test.each([
  [{}, ['click']],
  [{ emits: ['click'] }, []],
  [{ inheritAttrs: false }, []],
])('a listener falls through to the root element of %j: %j', async (options, heard) => {
  const wrapper = mount({ ...options, ...template('<p />') }, { attrs: { onClick: log.hook('click') } })
  await wrapper.setProps({ id: 'a' })
  await wrapper.trigger('click')
  expect(log.take()).toEqual(heard)
})

test.runIf(isVue2 || isDev)('shallow leaves alone what stubs sets to false', async () => {
  const Other = template('<i>other</i>')
  const Kid = { components: { Other }, ...template('<b>kid<Other /></b>') }
  const Named = { name: 'Named', ...template('<b>named</b>') }
  const Page = {
    components: { Kid, Other },
    data: () => ({ Named: markRaw(Named) }),
    ...template('<p><Kid /><kid /><Other /><component :is="Named" /></p>'),
  }
  const wrapper = mount(Page, { shallow: true, global: { stubs: { Kid: false, Named: false } } })
  await wrapper.setProps({ id: 'a' })
  expect(wrapper.text()).toBe('kidkidnamed')
})

test('setProps takes the object that the prop holds already', async () => {
  const user = { name: 'a' }
  const wrapper = mount(
    { props: ['user', 'n'], ...template('<p>{{ user.name }}{{ n }}</p>') },
    { props: { user } },
  )
  await wrapper.setProps({ user, n: 1 })
  expect(wrapper.text()).toBe('a1')
})

test.each([
  ['keydown.ctrl.esc', 'keydown.esc'],
  ['keydown.shift.prevent.enter', 'keydown.enter'],
  ['click.ctrl', 'click'],
  ['click.right', 'click'],
  ['click.middle.alt', 'click.middle'],
])('trigger(%s) reaches a listener with those modifiers, and %s does not', async (event, other) => {
  const wrapper = mount({ methods: { hear: log.hook('heard') }, ...template(`<p @${event}="hear" />`) })
  await wrapper.trigger(other)
  expect(log.take()).toEqual([])
  await wrapper.trigger(event)
  expect(log.take()).toEqual(['heard'])
})

test("a child's emitted() has the native events of its root", async () => {
  const Kid = template('<b />')
  const kid = mount({ components: { Kid }, ...template('<p><Kid /></p>') }).getComponent(Kid)
  await kid.trigger('click')
  expect(kid.emitted('click')).toHaveLength(1)
})

test.each([
  ['<input type="checkbox">', 'input', true],
  ['<input type="radio">', 'input', undefined],
  ['<input>', 'input', 'a'],
  ['<select><option>a</option><option>b</option></select>', 'select', 'b'],
  ['<select multiple><option>a</option><option>b</option></select>', 'select', ['a', 'b']],
  ['<select><option>a</option><option id="b">b</option></select>', '#b', undefined],
])('setValue on %s fires input and change', async (source, selector, value) => {
  const methods = { hear: (event) => log.add(event.type) }
  const wrapper = mount({ methods, ...template(`<p @input="hear" @change="hear">${source}</p>`) })
  await wrapper.get(selector).setValue(value)
  expect(log.take()).toEqual(['input', 'change'])
})

test('the stub of keep-alive keeps its content', () => {
  const wrapper = mount(template('<div><keep-alive><p>a</p></keep-alive></div>'), {
    global: { stubs: { 'keep-alive': true } },
  })
  expect(wrapper.text()).toBe('a')
})

test('findComponent passes over plain elements', () => {
  const Kid = template('<b />')
  const wrapper = mount({ components: { Kid }, ...template('<p><i class="a b" /><Kid class="a" /></p>') })
  expect([wrapper.findComponent('.a').element.tagName, wrapper.findComponent('.b').exists()]).toEqual([
    'B',
    false,
  ])
})

test.runIf(isVue2 || isDev)("a stub's tag is hyphenated", () => {
  const wrapper = mount(
    { components: { MyLabel: template('<b />') }, ...template('<p><MyLabel /></p>') },
    { shallow: true },
  )
  expect(wrapper.html({ raw: true })).toBe('<p><my-label-stub></my-label-stub></p>')
})

test.each(['display: none', 'opacity: 0', 'visibility: hidden'])(
  'isVisible reads %s from a stylesheet',
  (rule) => {
    const style = document.head.appendChild(document.createElement('style'))
    onTestFinished(() => style.remove())
    style.textContent = `.away { ${rule} }`
    const wrapper = mount(template('<p><b class="away"><i /></b><u /></p>'), { attachTo: document.body })
    expect([wrapper.get('i').isVisible(), wrapper.get('u').isVisible()]).toEqual([false, true])
    wrapper.unmount()
  },
)

test("find on an element's wrapper looks only inside that element", () => {
  const outer = mount(template('<main><div id="outer"><div id="inner" /></div></main>')).get('#outer')
  expect([outer.find('div').attributes('id'), outer.find('#outer').exists()]).toEqual(['inner', false])
})

test('findComponent finds the mounted component, though it has no name', () => {
  const Page = { render: () => h('p') }
  const wrapper = mount(Page)
  expect(wrapper.findComponent(Page).element).toBe(wrapper.element)
})

test.each(['compositionstart', 'focusin', 'touchstart'])('emitted() has a native %s', async (event) => {
  const wrapper = mount(template('<p><input /></p>'))
  await wrapper.get('input').trigger(event)
  expect(wrapper.emitted(event)).toHaveLength(1)
})

test.runIf(isVue2)('a plain function is refused on 2.7, with the fix', () => {
  expect(() => mount(() => h('p'))).toThrow(/component must be an object of options on Vue 2.7/)
})

test('setData gives a key a new object, which its watcher hears, with the old keys kept', async () => {
  const watch = { user: log.hook('user') }
  const wrapper = mount({ data: () => ({ user: { name: 'a', age: 1 } }), watch, ...template('<p />') })
  await wrapper.setData({ user: { name: 'b' } })
  expect([{ ...wrapper.vm.user }, log.take()]).toEqual([{ name: 'b', age: 1 }, ['user']])
})

test.runIf(isVue2 || isDev)('vm has the bindings of <script setup>', async () => {
  const wrapper = mount(Counter)
  wrapper.vm.count++
  await wrapper.vm.$nextTick()
  expect([wrapper.vm.count, wrapper.text()]).toEqual([1, '1'])
})

test('a plugin can provide a value and add a global property', () => {
  function install(app) {
    app.provide('unit', 'kg')
    app.config.globalProperties.$amount = 2
  }
  const Line = { inject: ['unit'], ...template('<p>{{ $amount }} {{ unit }}</p>') }
  expect(mount(Line, { global: { plugins: [install] } }).text()).toBe('2 kg')
})

test('a listener with Once is called once', () => {
  const { vm } = mount({ emits: ['pick'], ...template('<p />') }, { attrs: { onPickOnce: log.hook('pick') } })
  vm.$emit('pick')
  vm.$emit('pick')
  expect(log.take()).toEqual(['pick'])
})

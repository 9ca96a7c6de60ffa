// What kits expect of the templates that use them. On Vue 3 these templates run on plain Vue.
import { describe, expect, test } from 'vitest'
import * as vue from 'vue'
import { LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import * as Vue from 'vue-lockstep/vue'
import { mountRoot, template } from '../support'
import { byMajor, createLog, enter, fire, isVue2, settle, showInHost } from './support'

const { h } = Vue
const log = createLog()

const Input = {
  props: ['modelValue', 'modelModifiers'],
  emits: ['update:modelValue', 'input'],
  setup(props, { emit }) {
    const onInput = ({ target }) => (emit('update:modelValue', target.value), emit('input', 'no model'))
    return () =>
      h('input', { value: props.modelValue, title: Object.keys(props.modelModifiers ?? {}), onInput })
  },
}
const Box = (_, { slots }) => h('div', slots.default())

describe.each([
  ['alone', []],
  ['with the plugin and Vue3Timing', [LockstepPlugin, Vue3Timing]],
])('%s', (_, use) => {
  const show = (source, options) => showInHost(source, options, { use })

  test.each(['<p>%</p>', '<Box>%</Box>'])('the modifiers of v-model arrive, in %s', (frame) => {
    const source = frame.replace('%', '<In v-model.trim="a" /><In v-model.number="a" /><In v-model="a" />')
    const { el } = show(source, { components: { In: Input, Box }, data: () => ({ a: '' }) })
    expect([...el.querySelectorAll('input')].map(({ title }) => title)).toEqual(['trim', 'number', ''])
  })

  test("Vue 2's compiler drops any other modifier, which can be given as a prop", () => {
    const { el } = show(
      '<p><In v-model.lazy="a" /><In v-model="a" :model-modifiers="{ lazy: true }" /></p>',
      {
        components: { In: Input },
        data: () => ({ a: '' }),
      },
    )
    expect([...el.querySelectorAll('input')].map(({ title }) => title)).toEqual([
      isVue2 ? '' : 'lazy',
      'lazy',
    ])
  })

  test("the app's own wrappers pass v-model on", async () => {
    const wrap = (Inner) => ({
      inheritAttrs: false,
      components: { Inner },
      ...template(`<Inner v-bind="$attrs" ${isVue2 ? 'v-on="$listeners"' : ''} />`),
    })
    const { vm, find } = show('<p><Field v-model.trim="a" /></p>', {
      native: { Field: wrap(wrap(Vue.toHost(Input))) },
      data: () => ({ a: 'old' }),
    })
    expect([find('input').value, find('input').title]).toEqual(['old', 'trim'])
    await enter(find('input'), { value: ' new ' })
    expect(vm.a).toBe('new')
  })

  test.each([
    ['an element', '<button v-bind="props" :class="own" @click="log(2)" />'],
    [
      "an element in the host's component",
      '<Own><button v-bind="props" :class="own" @click="log(2)" /></Own>',
    ],
    [
      "the host's component",
      `<Btn v-bind="props" :class="own" @${isVue2 ? 'click.native' : 'click'}="log(2)" />`,
    ],
  ])("a slot's props are bound to %s", (_, content) => {
    const target = Vue.ref()
    const props = { onClick: () => log.add(1), class: 'a', style: { top: 0 }, 'aria-expanded': false }
    const Menu = (_, { slots }) =>
      h('nav', slots.default({ props: { ...props, ref: (el) => (target.value = el) } }))
    const { find } = show(`<Menu v-slot="{ props }">${content}</Menu>`, {
      components: { Menu },
      native: { Own: template('<p><slot /></p>'), Btn: template('<button />') },
      data: () => ({ own: 'b' }),
      methods: { log: log.add },
    })
    const button = find('button')
    fire(button, 'click')
    expect(log.take().sort()).toEqual([1, 2])
    expect([...button.classList].sort()).toEqual(['a', 'b'])
    expect([button.style.top, button.getAttribute('aria-expanded')]).toEqual(['0px', 'false'])
    expect(button.hasAttribute('onclick')).toBe(false)
    expect(target.value.$el ?? target.value).toBe(button)
  })

  test.each(['<b v-show="on" />', '<b v-if="on" />', '<input v-show="on" v-model="text" />'])(
    "%s plays a guest's transition",
    async (content) => {
      const hooks = { css: false, onEnter: () => log.add('enter'), onLeave: () => log.add('leave') }
      const Fade = (_, { slots }) => h(Vue.Transition, hooks, slots)
      const { vm } = show(`<div><Fade>${content}</Fade></div>`, {
        components: { Fade },
        data: () => ({ on: true, text: '' }),
      })
      for (const on of [false, true]) await ((vm.on = on), settle())
      expect(log.take()).toEqual(['leave', 'enter'])
    },
  )

  test('a parent recognises a child that has a ref, a directive, v-show or v-if', async () => {
    const Pane = { props: ['label'], setup: (_, { expose }) => (expose({ n: 1 }), () => h('i')) }
    const Tabs = (_, { slots }) => {
      const panes = slots.default().filter(({ type }) => type !== Vue.Comment)
      return h('div', { title: panes.map(({ type, props }) => type === Pane && props.label) }, panes)
    }
    const mark = (el, { value }) => (el.id = value)
    const { vm, find } = show(
      `<Tabs>
        <Pane label="a" ref="a" />
        <Pane label="b" v-mark="'b'" />
        <Pane label="c" v-show="on" class="c" />
        <Pane label="d" v-if="on" />
      </Tabs>`,
      { components: { Tabs, Pane }, directives: { mark }, data: () => ({ on: true }) },
    )
    expect([find('div[title]').title, vm.$refs.a.n, !!find('#b')]).toEqual(['a,b,c,d', 1, true])
    vm.on = false
    await settle()
    expect([find('div[title]').title, find('.c').style.display]).toEqual(['a,b,c', 'none'])
  })

  test("a vnode of the host's is a prop, or comes from a render callback", async () => {
    const count = Vue.ref(0)
    const Own = { props: ['n'], ...template('<u>{{ n }}</u>') }
    const Cell = ({ title, cell }) => h('p', [Vue.isVNode(title) && h(title, { id: 't' }), cell(count.value)])
    const cell = (n) => vue.h('b', [vue.h(Own, byMajor({ vue2: { props: { n } }, vue3: { n } }))])
    Cell.props = ['title', 'cell']
    const Hosted = Vue.toHost(Cell)
    const render = () => {
      const props = { title: vue.h('i', 'title'), cell }
      return vue.h(Hosted, isVue2 ? { props } : props)
    }
    const { el } = mountRoot({ render }, { use })
    count.value++
    await settle()
    expect(el.innerHTML).toBe('<p><i id="t">title</i><b><u>1</u></b></p>')
  })
})

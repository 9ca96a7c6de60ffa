// `h`, `useAttrs` and `v-model` of the main entry. On Vue 3 they are Vue's own, so both suites hold the same values.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as vue from 'vue'
import { defineComponent, h, LockstepPlugin, useAttrs } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import { Fragment, Teleport, toHost } from 'vue-lockstep/vue'
import { fire } from './render/support'
import { createLog, isDev, isVue2, mountRoot, runtime, settle, template } from './support'
import { oracles } from './support/oracles'
import { runsOf } from './support/runs'
import { renderToString } from './support/server'

const log = createLog()

function describeNode(node) {
  if (node.nodeType !== 1) return node.nodeType === 3 ? node.data : ''
  const { classList, style, value, checked, disabled, tabIndex } = node
  const own = [...node.attributes].filter(
    ({ name }) => !/^(class|style|value|checked|disabled|data-v-app)$/.test(name),
  )
  const state = [[...classList].sort(), style.color, style.top, value, checked, disabled, tabIndex]
  return `<${node.localName} ${own.map(({ name, value }) => `${name}=${value}`).sort()} ${state}>${[...node.childNodes].map(describeNode).join('')}</>`
}

describe.each([
  ['alone', []],
  ['with the plugin and Vue3Timing', [LockstepPlugin, Vue3Timing]],
])('%s', (_, use) => {
  function show(root, options) {
    const app = mountRoot(typeof root === 'function' ? { render: root } : root, { use, ...options })
    return { ...app, find: (selector) => app.el.querySelector(selector) }
  }

  const Field = defineComponent({
    inheritAttrs: false,
    props: ['label'],
    mixins: [{ emits: ['item-picked'] }],
    setup() {
      const attrs = useAttrs()
      return () => h('label', { title: Object.keys(attrs).sort().join() }, [h('input', { ...attrs })])
    },
  })

  test('a ref object, a function and a list of refs get their nodes', () => {
    const [element, child, list] = [vue.ref(), vue.ref(), vue.ref([])]
    show(() =>
      h('p', { ref: element }, [h(Field, { ref: child, label: 'a' }), h('i', { ref: list, ref_for: true })]),
    )
    expect([element.value.localName, child.value.label, list.value.map((el) => el.localName)]).toEqual([
      'p',
      'a',
      ['i'],
    ])
  })

  test('useAttrs has what is not declared, goes on an inner element, and follows updates', async () => {
    const n = vue.ref(1)
    const onFocus = () => log.add(`focus ${n.value}`)
    const more = () => (n.value === 1 ? { id: 'first', onFocus } : { onFocus, onClickOnce: log.hook('once') })
    const { find } = show(() =>
      h(Field, { label: 'a', class: `c${n.value}`, onItemPicked: () => {}, ...more() }),
    )
    expect([find('label').title, find('label').className, find('input.c1').id]).toEqual([
      'class,id,onFocus',
      '',
      'first',
    ])
    n.value++
    await settle()
    for (const type of ['focus', 'click', 'click']) fire(find('input'), type)
    expect([find('label').className, find('input').className, find('input').id]).toEqual(['', 'c2', ''])
    expect(log.take()).toEqual(['focus 2', 'once'])
  })

  test("useAttrs has what the app's own template gives, also a class that changes alone", async () => {
    const source =
      '<p><Field class="a" :class="{ on }" style="top: 0px" placeholder="Name" @focus="note" /></p>'
    const methods = { note: log.hook('focus') }
    const { vm, find } = show({
      ...template(source),
      components: { Field },
      data: () => ({ on: false }),
      methods,
    })
    vm.on = true
    await settle()
    fire(find('input'), 'focus')
    const { className, style, placeholder } = find('input')
    expect([className, style.top, placeholder, find('label').className, log.take()]).toEqual([
      'a on',
      '0px',
      'Name',
      '',
      ['focus'],
    ])
  })

  const counter = (options) =>
    defineComponent({
      ...options,
      render() {
        return h(
          'button',
          { onClick: () => this.$emit('update:modelValue', this.modelValue + 1) },
          this.modelValue,
        )
      },
    })

  test.each([{ props: ['modelValue'] }, { mixins: [{ props: { modelValue: Number } }] }])(
    'v-model reaches modelValue, in a template and through a wrapper',
    async (options) => {
      const Counter = counter(options)
      const Wrapper = defineComponent({
        inheritAttrs: false,
        render: () => h('b', [h(Counter, { ...useAttrs() })]),
      })
      const Owner = defineComponent({
        props: ['modelValue'],
        setup:
          (props, { emit }) =>
          () =>
            h(Wrapper, { ...props, 'onUpdate:modelValue': (n) => emit('update:modelValue', n) }),
      })
      const source = '<p><Counter v-model="n" /><Owner v-model="n" /></p>'
      const { el } = show({ ...template(source), components: { Counter, Owner }, data: () => ({ n: 1 }) })
      for (const button of el.querySelectorAll('button')) {
        button.click()
        await settle()
      }
      expect(el.textContent).toBe('33')
    },
  )

  test('a kept-alive component keeps its attrs inside a transition', async () => {
    const source =
      '<p><transition :css="false"><keep-alive><Field v-if="on" :class="{ late: n }" /></keep-alive></transition></p>'
    const { vm, find } = show({
      ...template(source),
      components: { Field },
      data: () => ({ on: true, n: 0 }),
    })
    const input = find('input')
    for (const step of [{ on: false }, { on: true, n: 1 }]) {
      Object.assign(vm, step)
      await settle()
    }
    expect([find('input') === input, input.className, find('label').className]).toEqual([true, 'late', ''])
  })

  test("it works in a component that Vue 3's runtime renders", () => {
    const { find } = show(() => h('p', [h(toHost(Field), { id: 'a' })]))
    expect(find('input').id).toBe('a')
  })
})

test.each([
  { props: ['modelValue', 'value'] },
  { props: ['modelValue'], mixins: [{ props: ['value'] }] },
  { props: ['modelValue'], extends: { model: { prop: 'other' } } },
  { props: ['other'] },
])('a component that has its own model, or none, gets no option: %j', (options) =>
  expect(defineComponent(options).model).toBe(undefined),
)

test('it renders on the server', async () => {
  const Inner = defineComponent({
    inheritAttrs: false,
    render: () => h('p', [h('b', { ...useAttrs() }, '<')]),
  })
  const html = await renderToString({ render: () => h('div', [h(Inner, { class: 'a' })]) })
  expect(html.replace(' data-server-rendered="true"', '')).toBe('<div><p><b class="a">&lt;</b></p></div>')
})

test.runIf(isVue2 && isDev).each([
  ['several roots', () => [h('i'), h('b')]],
  ['text as a root', () => 'text'],
  ['Teleport', () => h(Teleport, { to: 'body' })],
  ["2.7's missing Teleport", () => h(vue.Teleport, { to: 'body' })],
  ['Fragment', () => h('p', [h(Fragment, [])])],
  ['a function', () => h((props) => props.text)],
  ['a vnode hook', () => h('p', { onVnodeMounted: () => {} })],
])('on 2.7, the error for %s names toHost', (_, render) => {
  const { errors } = mountRoot(
    { render: () => h(defineComponent({ setup: () => render })) },
    { catchErrors: true },
  )
  expect(errors).toEqual([expect.stringContaining('Use toHost')])
})

const optional = (record) => fc.record(record, { requiredKeys: [] })
const LISTENERS = [
  'onClick',
  'onClickOnce',
  'onClickCapture',
  'onClickPassive',
  'onClickOnceCapture',
  'onPicked',
]

const props = optional({
  id: fc.constantFrom('a', 'b', undefined, null),
  'aria-hidden': fc.boolean(),
  'data-n': fc.nat(2),
  tabIndex: fc.nat(2),
  class: fc.constantFrom('a b', ['a', { c: true }], { d: false }, undefined),
  style: fc.constantFrom('color: red', { top: '1px' }, [{ top: '2px' }, 'color: blue'], undefined),
  ...Object.fromEntries(LISTENERS.map((name) => [name, fc.constantFrom(1, 2)])),
})

const { tree } = fc.letrec((tie) => ({
  child: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('text', 0, null, false),
    tie('tree'),
    fc.array(tie('child'), { maxLength: 2 }),
  ),
  tree: fc.record({
    type: fc.constantFrom('div', 'span', 'input', 'Plain', 'Declaring', 'Spreading'),
    props,
    control: optional({ value: fc.constantFrom('x', 'y'), disabled: fc.boolean() }),
    form: fc.constantFrom('list', 'arguments', 'no props'),
    children: fc.array(tie('child'), { maxLength: 3 }),
  }),
}))

/** Shows each of `trees` in turn, with the functions of `api`, and clicks each element. */
async function play(trees, api, on) {
  const heard = []
  const define = (options, render) =>
    api.defineComponent({
      ...options,
      setup(_, context) {
        const attrs = api.useAttrs()
        return () => render(attrs, context.slots.default?.({ n: 1 }), () => context.emit('picked'))
      },
    })
  const components = {
    Plain: define({}, (_, content) => api.h('p', { class: 'own' }, content)),
    Declaring: define({ props: ['id'], emits: ['click', 'picked'] }, (_, content, pick) =>
      api.h('p', [api.h('u', { onClick: pick }), content]),
    ),
    Spreading: define({ inheritAttrs: false }, (attrs, content) =>
      api.h('p', [api.h('b', { ...attrs }, content)]),
    ),
  }
  function render(node, path) {
    if (Array.isArray(node)) return node.map((each, index) => render(each, `${path}.${index}`))
    if (!node?.type) return node
    const given = { ...node.props, ...(node.type === 'input' && { value: 'x', ...node.control }) }
    for (const name of LISTENERS.filter((each) => given[each])) {
      const listeners = Array.from(
        { length: given[name] },
        (_, index) => () => void heard.push(`${path} ${name} ${index}`),
      )
      given[name] = listeners.length === 1 ? listeners[0] : listeners
    }
    const component = components[node.type]
    const children = () => (node.type === 'input' ? [] : render(node.children, path))
    if (node.form === 'no props') return api.h(component ?? node.type, component ? children : children())
    if (component) return api.h(component, given, node.form === 'list' ? { default: children } : children)
    return node.form === 'list'
      ? api.h(node.type, given, children())
      : api.h(node.type, given, null, ...children())
  }

  const step = on.Vue.ref(0)
  // A `Once` listener that has run, and what an element keeps from its last props, differ in the renderers themselves.
  const root = () => api.h('main', [api.h('section', { key: step.value }, [render(trees[step.value], '')])])
  const { el, unmount } = mountRoot({ render: root }, { on })
  const seen = []
  for (; step.value < trees.length; step.value++) {
    await settle()
    for (const each of el.querySelectorAll('section *:not([disabled])')) fire(each, 'click')
    seen.push([describeNode(el.querySelector('section')), heard.splice(0).sort()])
    if (step.value === trees.length - 1) break
  }
  unmount()
  return seen
}

test("h and useAttrs give what Vue 3's give", { timeout: 120_000 }, async () => {
  const holds = async (trees) => {
    const expected = await play(trees, oracles.vue3.Vue, oracles.vue3)
    expect(await play(trees, { defineComponent, h, useAttrs }, runtime)).toEqual(expected)
  }
  await fc.assert(
    fc.asyncProperty(fc.array(tree, { minLength: 1, maxLength: 2 }), holds),
    runsOf(150, 20270102),
  )
})

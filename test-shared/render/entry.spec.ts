import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import * as host from 'vue'
import { Fragment, jsx, jsxs } from 'vue-lockstep/jsx-runtime'
import * as Vue from 'vue-lockstep/vue'
import { isVue2, show } from './support'

const { h } = Vue
const plain = createRequire(import.meta.url)('@vue/runtime-dom')

test("it has each of Vue 3's exports", () => {
  expect(Object.keys(plain).filter((name) => !(name in Vue))).toEqual([])
  expect(Vue.version).toMatch(/^3\./)
})

test.skipIf(isVue2)('on Vue 3 it is Vue', () => {
  expect(Object.keys(plain).filter((name) => Vue[name] !== host[name])).toEqual([])
  const component = {}
  expect([Vue.toHost(component) === component, Vue.fromHost(component) === component]).toEqual([true, true])
})

test('the JSX runtime takes children among the props, and a key beside them', () => {
  const Card = (_, { slots }) => h('p', slots.default())
  const item = jsx('b', { id: 'a', children: 'text' }, 7)
  expect([item.key, item.props]).toEqual([7, { id: 'a', key: 7 }])
  const { html } = show(() => jsxs(Fragment, { children: [item, jsx(Card, { children: () => 'in' })] }))
  expect(html()).toBe('<b id="a">text</b><p>in</p>')
})

test.runIf(isVue2)('on 2.7, the template option throws an error that names it', () => {
  const errors = []
  const prepare = ({ config }) =>
    Object.assign(config, { errorHandler: (error) => errors.push(error.message), warnHandler() {} })
  show(() => h({ name: 'Card', mixins: [{ template: '<p />' }] }), { prepare })
  expect(errors).toEqual([
    expect.stringContaining(
      '[vue-lockstep] The template option, as in <Card>, is not available on Vue 2.7. ',
    ),
  ])
})

import { expect, test } from 'vitest'
import { firstElementOf } from '../../src/border/server/hydration'
import { createContainer } from '../render/support'
import { fromVue3, moved, vue2 } from './support'

const optionsOnVue2 = (options) => vue2.extend(fromVue3(moved('<p />', options))).options

test.each([
  ['middleware', ['auth', () => {}]],
  ['validate', () => true],
  ['layout', 'wide'],
  ['transition', { beforeEnter() {} }],
  ['fetch', (context) => context],
  ['auth', false],
  ['roles', { any: ['staff'] }],
])("a guard that reads a page's constructor finds its option %s, also that of a mixin", (name, value) => {
  expect(optionsOnVue2({ [name]: value })[name]).toBe(value)
  expect(optionsOnVue2({ mixins: [{ [name]: value }] })[name]).toBe(value)
})

test('an option that a plugin would call with an instance stays with the component', () => {
  const cycle = {}
  const options = {
    fetch() {},
    metaInfo() {},
    apollo: { user: { query() {} } },
    cycle: Object.assign(cycle, { cycle }),
  }
  expect(Object.keys(options).filter((name) => name in optionsOnVue2(options))).toEqual([])
})

test('of several roots, the first element has the key of the fetched data', () => {
  const el = createContainer()
  const tagIn = (html) => ((el.innerHTML = html), firstElementOf(el.firstChild)?.localName)
  expect(
    ['<b></b>', '<!--[--><!---->text<b></b><!--]-->', '<!--[--><!--]--><b></b>', '<!----><b></b>'].map(tagIn),
  ).toEqual(['b', 'b', undefined, undefined])
})

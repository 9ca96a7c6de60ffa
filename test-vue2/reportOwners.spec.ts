// A row belongs to the code that defined the component, and the report never breaks the app.
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import Vue from 'vue'
import { formatMigrationReport, getMigrationReport, LockstepPlugin } from 'vue-lockstep'
import { fromHost, h as h3, toHost } from 'vue-lockstep/vue'
import { empty, fail, mountRoot, settle, template } from '../test-shared/support'

const use = [[LockstepPlugin, { report: true }]]

function rowsOf(action) {
  const before = getMigrationReport().length
  action()
  return getMigrationReport()
    .slice(before)
    .map(({ component, phase, origin }) => `${component} ${phase} ${origin}`)
}
const page = (source, components) => ({ __file: 'src/Page.vue', components, ...template(source) })
const functional = (name, options) => ({
  name,
  functional: true,
  render: (h, { children }) => h('div', [h('i', { attrs: { 'data-on': false } }), children]),
  ...options,
})

test.each([
  ['node_modules/kit/spacer.vue', 'dependency'],
  ['src/Spacer.vue', 'app'],
  [undefined, 'unknown'],
])('the rows of a functional component from %s are its own, once for all pages', (__file, origin) => {
  const Spacer = functional('v-spacer', { __file })
  const pages = [0, 1].map(() => page('<p><Spacer><b :title="false" /></Spacer></p>', { Spacer }))
  const render = (h) =>
    h(
      'div',
      pages.map((each) => h(each)),
    )
  expect(rowsOf(() => mountRoot({ render }, { use }))).toEqual([
    `v-spacer functional ${origin}`,
    `v-spacer data-on ${origin}`,
    'Page title app',
    'Page title app',
  ])
})

test("what a functional component puts in another component's slot is its own", () => {
  const Card = template('<p><slot /></p>')
  const Tile = functional('tile', {
    __file: 'node_modules/kit/tile.vue',
    render: (h) => h('div', [h(Card, [h('i', { attrs: { title: false } })])]),
  })
  expect(rowsOf(() => mountRoot(page('<p><Tile /></p>', { Tile }), { use }))).toEqual([
    'tile title dependency',
    'tile functional dependency',
  ])
})

test('a functional constructor that a declared plugin registers is that of its package', () => {
  const Kit = { install: (app) => app.component('KitGap', Vue.extend(functional('gap'))) }
  const plugins = [[LockstepPlugin, { report: { dependencies: { kit: Kit } } }], Kit]
  expect(rowsOf(() => mountRoot(page('<p><KitGap /></p>'), { use: plugins }))).toEqual([
    'gap functional dependency',
    'gap data-on dependency',
  ])
})

test('an old component below a moved page can call $set and read $children, and gets its rows', async () => {
  const Old = {
    __file: 'src/Old.vue',
    data: () => ({ form: {} }),
    created() {
      this.$set(this.form, 'early', this.$children.length)
    },
    methods: {
      fill(key) {
        this.$set(this.form, key, 1)
      },
    },
    ...template('<b @click="fill(`late`)">{{ Object.keys(form).join() }}</b>'),
  }
  const Moved = toHost({
    mounted() {
      this.$refs.old.fill('asked')
    },
    render: () => h3('p', [h3(fromHost(Old), { ref: 'old' })]),
  })
  let vm
  const rows = rowsOf(() => ({ vm } = mountRoot(page('<div><Moved /></div>', { Moved }), { use })))
  vm.$el.querySelector('b').click()
  await settle()
  expect([vm.$el.textContent, rows.sort()]).toEqual([
    'early,asked,late',
    ['Old $children app', 'Old $set app'],
  ])
  expect(formatMigrationReport()).not.toMatch(/checks failed/)
})

test.each(['Toast', undefined])('new Vue() with the name %s, run 40 times, gives one row', (name) => {
  const { host } = mountRoot({ render: empty }, { use })
  const toast = (text) => new host({ name, data: { text }, beforeDestroy() {} })
  expect(rowsOf(() => Array.from({ length: 40 }, (_, index) => toast(index)))).toHaveLength(1)
})

test("in one bundle, a plugin's listener on the root is not taken for the app's", () => {
  // Code that is made from a string has no script in the stack, as in a bundle.
  const beforeCreate = new Function("this.$once('hook:created', () => {})")
  const Theme = { install: (app) => app.mixin({ beforeCreate }) }
  expect(rowsOf(() => mountRoot(page('<p />'), { use: [...use, Theme] }))).toEqual([])
  expect(rowsOf(() => mountRoot({ ...page('<p />'), beforeCreate }, { use }))).toEqual(['Page created app'])
})

test('a watcher that has not been called keeps no array alive', async () => {
  const { vm } = mountRoot(
    {
      data: () => ({ list: [] }),
      computed: { isLong: (vm) => vm.list.length > 9 },
      watch: { isLong() {} },
      render: empty,
    },
    { use },
  )
  const first = new WeakRef(vm.list)
  vm.list.push(1)
  vm.list = []
  await settle()
  setFlagsFromString('--expose-gc')
  await new Promise((resolve) => setTimeout(resolve))
  runInNewContext('gc')()
  expect(first.deref()).toBeUndefined()
})

test('a check that fails costs no other row, and the text says so', () => {
  const form = {}
  const hostile = Object.assign(() => {}, { toString: fail('no source') })
  const Odd = {
    __file: 'src/Odd.vue',
    methods: { hostile },
    created() {
      this.$set(form, 'a', 1)
    },
    destroyed() {},
    render: empty,
  }
  expect(rowsOf(() => mountRoot(page('<Odd />', { Odd }), { use }))).toEqual([
    'Odd unmounted app',
    'Odd $set app',
  ])
  expect(form).toEqual({ a: 1 })
  expect(formatMigrationReport()).toMatch(/Rows may be missing, since some checks failed: no source/)
})

// What Vue 3 changes in silence can be seen only while the app still runs on Vue 2.
import ElementUI from 'element-ui'
import { getMigrationReport, LockstepPlugin } from 'vue-lockstep'
import { describe, expect, test } from 'vitest'
import { empty, mountChild, settle, template } from '../test-shared/support'

const use = [[LockstepPlugin, { report: true }]]

async function findingsOf(options, act, app) {
  const before = getMigrationReport().length
  const { vm } = mountChild({ __file: 'src/Page.vue', render: empty, ...options }, { use, ...app })
  await act?.(vm)
  await settle()
  return getMigrationReport().slice(before)
}
const kindsOf = async (...args) =>
  (await findingsOf(...args)).map(({ kind, phase, via }) => [kind, phase, via].join(' ').trim())

describe('a watcher of an array', () => {
  const data = () => ({ list: [1], flag: 0 })
  const handler = () => {}
  const push = (vm) => vm.list.push(2)

  test.each([
    [{ watch: { list: handler } }, push, ['array-watcher list']],
    [{ mixins: [{ watch: { list: { handler, immediate: true } } }] }, push, ['array-watcher list mixin']],
    [{ computed: { same: (vm) => vm.list }, watch: { same: handler } }, push, ['array-watcher same']],
    [{ watch: { list: { handler, deep: true } } }, push, []],
    [{ watch: { 'list.length': handler } }, push, []],
    [{ computed: { copy: (vm) => [...vm.list] }, watch: { copy: handler } }, push, []],
    [{ watch: { list: handler } }, (vm) => (vm.list = [2]), []],
    [{ computed: { same: (vm) => (vm.flag, vm.list) }, watch: { same: handler } }, (vm) => vm.flag++, []],
  ])('is listed if it fired for a change in place (case %#)', async (options, act, expected) => {
    expect(await kindsOf({ data, ...options }, act)).toEqual(expected)
  })
})

test.each([
  [{ form: { a: 1 } }, { form: { b: 2 } }, ['data-merge form mixin']],
  [{ form: { inner: { a: 1 } } }, { form: { inner: {} } }, ['data-merge form mixin']],
  [{ form: { a: 1 } }, { form: { a: 2, b: 2 } }, []],
  [{ form: { a: 1 } }, { form: null, other: {} }, []],
  [{ list: [1] }, { list: [] }, []],
])('the data %j, under %j', async (ofMixin, own, expected) => {
  let calls = 0
  const options = { mixins: [{ data: () => (calls++, ofMixin) }], data: () => (calls++, own) }
  expect([await kindsOf(options), calls]).toEqual([expected, 2])
})

test.each([
  ['@click="1"', { ...template(`<b @click="$emit('click')" />`) }, ['undeclared-emit click']],
  ['@click="1"', { ...template(`<p><b @click="$emit('click')" /></p>`) }, ['undeclared-emit click']],
  [
    '@change="1"',
    { ...template(`<p><input /><b @click="$emit('change')" /></p>`) },
    ['undeclared-emit change'],
  ],
  ['@click="1"', { ...template(`<p><b @click.stop="$emit('click')" /></p>`) }, []],
  [
    '@click="1"',
    { mixins: [{ emits: ['click'] }], emits: ['a'], ...template(`<b @click="$emit('click')" />`) },
    [],
  ],
  ['@click="1"', { inheritAttrs: false, ...template(`<b @click="$emit('click')" />`) }, []],
  ['', { ...template(`<b @click="$emit('click')" />`) }, []],
  [
    '@change="1" @close="1" @save="1"',
    { ...template(`<b @click="['change', 'close', 'save'].forEach((name) => $emit(name))" />`) },
    [],
  ],
  ['v-model="text"', { ...template(`<p><input /><b @click="$emit('input')" /></p>`) }, ['v-model value']],
])('an emit with the listeners %s (case %#)', async (listeners, Child, expected) => {
  const page = {
    components: { Child },
    data: () => ({ text: '' }),
    ...template(`<div><Child ${listeners} /></div>`),
  }
  expect(await kindsOf(page, (vm) => vm.$el.querySelector('b').click())).toEqual(expected)
})

describe('a removed API', () => {
  const data = () => ({ form: { name: '' } })

  test("is listed when the app's code uses it", async () => {
    const methods = {
      use() {
        this.$set(this.form, 'age', 1)
        this.$delete(this.form, 'age')
        this.$once('done', () => {})
        return this.$parent.$children
      },
    }
    expect(
      await kindsOf({ data, mixins: [{ methods }], ...template('<p v-on="$listeners" />') }, (vm) =>
        vm.use(),
      ),
    ).toEqual([
      'removed-api $listeners',
      'removed-api $set mixin',
      'removed-api $delete mixin',
      'removed-api $once mixin',
      'removed-api $children mixin',
    ])
  })

  test('is not when Vue or its compiler does, or when it is only named', async () => {
    const page = {
      data,
      components: { Child: { render: empty } },
      methods: { unused: (vm) => [vm.$children, vm.$listeners] },
      ...template('<p><input v-model="form.name" /><Child @save="1" /></p>'),
    }
    const type = (vm) => vm.$el.querySelector('input').dispatchEvent(new Event('input'))
    expect(await kindsOf(page, type)).toEqual([])
  })
})

test.each([
  [
    'by the app',
    { components: { ElSelect: ElementUI.Select, ElOption: ElementUI.Option } },
    { use },
    undefined,
  ],
  ['by its plugin', {}, { use: [...use, ElementUI] }, 'element-ui'],
])("element-ui's components are a dependency's when registered %s", async (_, options, app, name) => {
  const page = { ...options, ...template('<el-select value="a"><el-option value="a" /></el-select>') }
  const rows = await findingsOf(page, undefined, app)
  expect(rows.find((row) => row.component === 'ElSelect')).toMatchObject({
    file: 'packages/select/src/select.vue',
  })
  expect(new Set(rows.map((row) => `${row.origin} ${row.package}`))).toEqual(new Set([`dependency ${name}`]))
})

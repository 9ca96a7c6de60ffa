// The rows for the breaking changes of Vue 3 and of Vue Router 4. Each input has a twin that must give none.
import { expect, test } from 'vitest'
import { defineAsyncComponent } from 'vue'
import { getMigrationReport, LockstepPlugin } from 'vue-lockstep'
import VueRouter from 'vue-router'
import { empty, mountRoot, settle, template } from '../test-shared/support'

async function rowsOf(source, options) {
  const before = getMigrationReport().length
  const { vm } = mountRoot(
    { ...template(`<div>${source}</div>`), ...options },
    { use: [[LockstepPlugin, { report: true }]] },
  )
  await settle()
  vm.names?.push('Other')
  await settle()
  return getMigrationReport()
    .slice(before)
    .map(({ kind, phase, blocks }) => `${kind} ${phase}${blocks ? '' : '?'}`)
}

const child = (options, source = '<Child />') => [
  source,
  { components: { Child: { render: empty, ...options } }, data: () => ({ n: 1 }) },
]
const lazy = (Lazy) => ['<Lazy />', { components: { Lazy } }]
const load = async () => ({ render: empty })
const field = (source) =>
  child({ inheritAttrs: false, ...template(source) }, '<Child class="a" :style="{ top: 0 }" />')
const model = { props: ['modelValue'], model: { prop: 'modelValue', event: 'update:modelValue' } }

test.each([
  [
    ['mixin-guard beforeRouteLeave'],
    child({ mixins: [{ beforeRouteLeave() {} }] }),
    child({ beforeRouteLeave() {} }),
  ],
  [['mixin-setup setup'], child({ mixins: [{ setup() {} }] }), child({ setup() {} })],
  [['async-component Lazy'], lazy(() => load()), lazy(defineAsyncComponent(load))],
  [
    ['attrs-class class', 'attrs-class style'],
    field('<p><input v-bind="$attrs"></p>'),
    field('<input v-bind="$attrs">'),
  ],
  [
    ['v-model value'],
    child({ props: ['value'] }, '<Child v-model="n" />'),
    child(model, '<Child v-model="n" />'),
  ],
  [
    ['false-attribute data-open'],
    ['<p :data-open="false" />'],
    ['<input :disabled="false" :readonly="false" :draggable="false" :id="null">'],
  ],
  [
    ['removed-api $listeners'],
    child(template('<p v-on="$listeners" />')),
    child(template('<p v-bind="$attrs" />')),
  ],
  [
    ['removed-option up', 'template-syntax filter'],
    ['{{ 1 | up }}', { filters: { up: String } }],
    ['{{ 1 || 2 }}'],
  ],
  [['removed-option render(h)'], child({ render: (h) => h('p') }), child({})],
  [['removed-option functional'], child({ functional: true, render: (create) => create('p') }), child({})],
  [['template-syntax keyCode'], ['<input @keyup.13="0">'], ['<input @keyup.enter="0">']],
  [
    ['template-syntax slot'],
    child(template('<p><slot name="a" /></p>'), '<Child><b slot="a" /></Child>'),
    child({}, '<Child><template #a /></Child>'),
  ],
  [['template-syntax transition-group'], ['<transition-group />'], ['<transition-group tag="p" />']],
])('%s', async (expected, breaking, harmless) => {
  expect(await rowsOf(...breaking)).toEqual(expected)
  expect(await rowsOf(...harmless)).toEqual([])
})

test("keep-alive's own watcher of include gives no row", async () => {
  expect(await rowsOf('<keep-alive :include="names" />', { data: () => ({ names: [] }) })).toEqual([])
})

test("Vue Router's changes", async () => {
  const before = getMigrationReport().length
  const source = '<div><router-link to="/" exact /><keep-alive><router-view /></keep-alive></div>'
  let router
  const prepare = () =>
    (router = new VueRouter({
      routes: ['/files/:rest(.*)*', '*'].map((path) => ({ path, component: { render: empty } })),
    }))
  const root = {
    ...template(source),
    get router() {
      return router
    },
  }
  mountRoot(root, { use: [[LockstepPlugin, { report: true }], VueRouter], prepare })
  await settle()
  expect(
    getMigrationReport()
      .slice(before)
      .filter(({ kind }) => kind === 'router')
      .map(({ phase }) => phase)
      .sort(),
  ).toEqual(['*', 'exact', 'keep-alive'])
})

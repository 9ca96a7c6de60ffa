// The rows for the breaking changes of Vue 3 and of Vue Router 4. Each input has a twin that must give none.
import { expect, test } from 'vitest'
import { defineAsyncComponent, markRaw, ref, shallowRef } from 'vue'
import { getMigrationReport, LockstepPlugin } from 'vue-lockstep'
import VueRouter from 'vue-router'
import { empty, expectWarning, mountRoot, settle, template } from '../test-shared/support'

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

class Clock {
  #time = 0
  read() {
    return this.#time
  }
}
class Alarm extends Clock {}
class Price {
  format() {
    return '#1'
  }
}
const holding = (data) => child({ data })

test.each([
  [
    ['private-field clock'],
    holding(() => ({ clock: new Clock() })),
    holding(() => ({ clock: markRaw(new Clock()) })),
  ],
  [
    ['private-field rooms'],
    holding(() => ({ rooms: [{ alarm: new Alarm() }] })),
    holding(() => ({ rooms: [{ price: new Price(), clock: Object.freeze(new Clock()) }] })),
  ],
  [
    ['private-field clock'],
    child({ setup: () => ({ clock: ref(new Clock()) }) }),
    child({ setup: () => ({ clock: shallowRef(new Clock()), plain: new Clock() }) }),
  ],
  [
    ['template-syntax enter-class', 'template-syntax leave-class'],
    ['<transition enter-class="a" leave-class="b"><p /></transition>'],
    ['<transition enter-class="a" enter-from-class="a" leave-to-class="b"><p /></transition>'],
  ],
  [
    ['template-syntax appear-class'],
    ['<transition-group tag="p" appear-class="a" />'],
    child({ props: ['enterClass'] }, '<Child enter-class="a" />'),
  ],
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
  [
    ['template-syntax .sync?'],
    child({}, '<Child :page.sync="n" @update:page="$forceUpdate" />'),
    child({}, '<Child :page="n" @update:page="$forceUpdate" />'),
  ],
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

test.each([[async () => {}], [() => Promise.resolve({})]])(
  'a setup that returns a promise (case %#)',
  async (setup) => {
    expect(await rowsOf(...child({ setup }))).toEqual(['async-setup setup'])
    // Vue 2 marks the promise with `_handled`, and then takes that for a variable.
    expectWarning(/Avoid using variables that start with _/)
    expect(await rowsOf(...child({ setup: () => ({ load }) }))).toEqual([])
  },
)

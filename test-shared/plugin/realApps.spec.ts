// Faults that real apps found in the core.
import { expect, test } from 'vitest'
import * as vue from 'vue'
import { LockstepPlugin, useErrorBoundary, useInterruptReactive, whileMounted } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import {
  createLog,
  deferred,
  empty,
  fail,
  isVue2,
  mountChild,
  mountRoot,
  settle,
  template,
  warnings,
} from '../support'

const log = createLog()
const use = [LockstepPlugin]
const exposing = { setup: (_, { expose }) => void expose({}) }

test("a directive's context has the global properties, with expose and for a bare function", () => {
  const read = (el, binding, vnode) => log.add(vnode.context.$can)
  function prepare(app) {
    ;(isVue2 ? app.prototype : app.config.globalProperties).$can = 'can'
    app.directive('global', read)
  }
  const directives = { object: { bind: read }, bare: read }
  mountChild({ ...exposing, directives, ...template('<p v-object v-bare v-global />') }, { use, prepare })
  expect(log.take()).toEqual(['can', 'can', 'can'])
})

test.each([
  ['setup', exposing],
  ['the option', { expose: [] }],
])('$on works on a ref and on $root that expose through %s', (_, options) => {
  const Child = {
    ...options,
    mounted() {
      this.$root.$once('ping', log.hook('root'))
    },
    render: empty,
  }
  const { vm, parent } = mountChild(Child, { use, parent: options })
  vm.$on('ping', log.hook('child'))
  vm.$emit('ping')
  parent.$emit('ping')
  expect(log.take()).toEqual(['child', 'root'])
})

test("a watcher that whileMounted makes runs before its component's render", async () => {
  const n = vue.ref(0)
  function setup() {
    whileMounted((_, vm) => void vue.watch(n, () => log.add(vm.$el.textContent)))
    return { n }
  }
  // Plain 2.7 runs any watcher that is made after the first render after the next one.
  mountChild({ setup, ...template('<p>{{ n }}</p>') }, { use: [LockstepPlugin, Vue3Timing] })
  n.value++
  await settle()
  expect(log.take()).toEqual(['0'])
})

const Boundary = {
  setup: () => void useErrorBoundary({ onError: (error, _, info) => log.add(`${error.message}: ${info}`) }),
  ...template('<div><slot /></div>'),
}

test.each([
  ['in its slot', '<Boundary><Lazy /></Boundary>'],
  ['kept alive in a descendant', '<Boundary><Page /></Boundary>'],
])('useErrorBoundary hears of an async component that fails to load, %s', async (_, source) => {
  const Lazy = vue.defineAsyncComponent(async () => (log.add('load'), fail('offline')()))
  const Page = { components: { Lazy }, ...template('<p><keep-alive><Lazy /></keep-alive></p>') }
  mountRoot({ components: { Boundary, Lazy, Page }, ...template(source) })
  await new Promise((resolve) => setTimeout(resolve))
  expect(log.take()).toEqual(['load', 'offline: async component loader'])
  // Vue 2 also warns.
  expect(warnings.splice(0).filter((text) => !/Failed to resolve async/.test(text))).toEqual([])
})

test("useErrorBoundary names a transition's hook", async () => {
  const { vm } = mountRoot({
    components: { Boundary },
    data: () => ({ on: false }),
    methods: { enter: fail('broken') },
    ...template('<Boundary><transition :css="false" @enter="enter"><p v-if="on" /></transition></Boundary>'),
  })
  vm.on = true
  await settle()
  expect(log.take()).toEqual(['broken: transition hook'])
})

test.each([[[]], [[LockstepPlugin, Vue3Timing]]])(
  "a pause holds the parent's attributes, class and v-show",
  async (use) => {
    let pause
    const Child = { setup: () => void (pause = useInterruptReactive()), render: empty }
    const source = '<p><Child :title="n" :class="`c${n}`" v-show="n < 2" /></p>'
    const { vm, el } = mountRoot(
      { components: { Child }, data: () => ({ n: 0 }), ...template(source) },
      { use },
    )
    const state = () =>
      ['title', 'className']
        .map((key) => el.querySelector('i')[key])
        .concat(el.querySelector('i').style.display)
    const work = deferred()
    pause(() => work.promise)
    for (vm.n of [1, 2]) await settle()
    expect(state()).toEqual(['0', 'c0', ''])
    work.resolve()
    await settle()
    expect(state()).toEqual(['2', 'c2', 'none'])
  },
)

test('@vue: events fire on a plain element', async () => {
  const names = ['before-mount', 'mounted', 'before-update', 'updated', 'before-unmount', 'unmounted']
  const listeners = names.map((name) => `@vue:${name}="note('${name}', $event)"`).join(' ')
  const methods = { note: (name, { el }) => log.add(`${name} ${el.localName}`) }
  const { vm } = mountRoot(
    { data: () => ({ n: 1 }), methods, ...template(`<p><b v-if="n" :id="n" ${listeners} /></p>`) },
    { use },
  )
  for (vm.n of [2, 0]) await settle()
  expect(log.take()).toEqual(names.map((name) => `${name} b`))
})

// Pins each row of docs/differences.md, under the plugin. A test's name is its row's.
// Each runs again under Vue3Timing, where it must give Vue 3's result if its row says that this closes it.
import { readFileSync } from 'node:fs'
import { createPinia, defineStore } from 'pinia'
import {
  LockstepPlugin,
  onBeforeUnmount,
  onErrorCaptured,
  onMounted,
  onUnmounted,
  useInterruptReactive,
  whileActive,
} from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import { expect, it } from 'vitest'
import * as vue from 'vue'
import {
  createLog,
  empty,
  expectLogged,
  expectWarning,
  fail,
  h,
  isDev,
  isVue2,
  mountChild,
  mountRoot,
  mountTab,
  settle,
  template,
} from './support'

const log = createLog()
const rows = readFileSync('docs/differences.md', 'utf8').split('\n')
let use, isClosed

function test(name, run) {
  const row = rows.find((line) => line.startsWith(`| **${name}**`))
  it(name, () => ((use = [LockstepPlugin]), (isClosed = false), run()))
  it.runIf(isVue2)(
    `${name}, under Vue3Timing`,
    () => ((use = [LockstepPlugin, Vue3Timing]), (isClosed = / yes +\|$/.test(row)), run()),
  )
}

/** `timed` is what Vue3Timing gives, where that is neither major's result. */
function byMajor({ vue2, vue3, timed = vue2 }) {
  if (!isVue2 || isClosed) return vue3
  return use.includes(Vue3Timing) ? timed : vue2
}

const logging = (name, more) => ({
  setup: log.hook(`${name}.setup`),
  beforeUnmount() {
    log.add(`${name}.before${this.$el.isConnected ? '' : ' detached'}`)
  },
  unmounted: log.hook(`${name}.after`),
  render: empty,
  ...more,
})

/** What is logged when `state` goes from true to false in a template with the components X and Y. */
async function toggle(source, components = { X: logging('X'), Y: logging('Y') }) {
  const state = vue.ref(true)
  mountRoot(
    { components, setup: () => ({ state, note: log.add }), ...template(`<div>${source}</div>`) },
    { use },
  )
  log.take()
  state.value = false
  await settle()
  return log.take()
}

test('A bare wrapper element is removed', async () => {
  expect(await toggle('<p v-if="state"><X /></p>')).toEqual([
    byMajor({ vue2: 'X.before detached', vue3: 'X.before' }),
    'X.after',
  ])
  expect(await toggle('<p v-if="state" key="any"><X /></p>')).toEqual(['X.before', 'X.after'])
})

test('Siblings are removed in one update', async () => {
  const together = ['X.before', 'Y.before', 'X.after', 'Y.after']
  expect(await toggle('<template v-if="state"><X /><Y /></template>')).toEqual(
    byMajor({ vue2: ['X.before', 'X.after', 'Y.before', 'Y.after'], vue3: together }),
  )
  expect(await toggle('<p v-if="state" key="any"><X /><Y /></p>')).toEqual(together)
})

test('One component replaces another', async () => {
  expect(await toggle('<X v-if="state" /><Y v-else />')).toEqual(
    byMajor({ vue2: ['Y.setup', 'X.before', 'X.after'], vue3: ['X.before', 'Y.setup', 'X.after'] }),
  )
})

test("Teardown in order 'vue2'", async () => {
  await mountChild(logging('X'), { use: [[LockstepPlugin, { order: 'vue2' }], ...use.slice(1)] }).remove()
  expect(log.take()[1]).toBe(byMajor({ vue2: 'X.before detached', vue3: 'X.before' }))
})

test('The root is torn down', () => {
  const container = document.createElement('div')
  const app = isVue2 ? new vue.default({ render: empty }) : vue.createApp({ render: empty })
  app[isVue2 ? '$mount' : 'mount'](isVue2 ? container.appendChild(document.createElement('p')) : container)
  app[isVue2 ? '$destroy' : 'unmount']()
  expect(container.innerHTML).toBe(byMajor({ vue2: '<i></i>', vue3: '' }))
})

test('Siblings update', async () => {
  const sibling = (name) => ({ props: ['state'], updated: log.hook(name), ...template('<i>{{ state }}</i>') })
  expect(
    await toggle('<X :state="state" /><Y :state="state" />', { X: sibling('X'), Y: sibling('Y') }),
  ).toEqual(byMajor({ vue2: ['Y', 'X'], vue3: ['X', 'Y'] }))
})

test('Siblings are activated or deactivated', async () => {
  const sibling = (name) => h({ deactivated: log.hook(name), render: empty })
  await mountTab({ render: () => h('p', null, [sibling('X'), sibling('Y')]) }, { use }).hide()
  expect(log.take()).toEqual(byMajor({ vue2: ['X', 'Y'], vue3: ['Y', 'X'] }))
})

test('A parent re-renders around static slot content', async () => {
  const X = { updated: log.hook('X'), ...template('<p><slot /></p>') }
  expect(await toggle('{{ state }}<X>text</X>', { X })).toEqual(byMajor({ vue2: ['X'], vue3: [] }))
})

test('`watchPostEffect` first runs', () => {
  mountChild(
    {
      setup: () => void [vue.watchPostEffect(log.hook('effect')), onMounted(log.hook('mounted'))],
      render: empty,
    },
    { use },
  )
  expect(log.take()).toEqual(byMajor({ vue2: ['mounted', 'effect'], vue3: ['effect', 'mounted'] }))
})

test('`setup` in a mixin or `extends`', () => {
  mountChild({ mixins: [{ setup: log.hook('first') }, { setup: log.hook('last') }], render: empty }, { use })
  expect(log.take()).toEqual(byMajor({ vue2: ['last'], vue3: [] }))
})

test('Async `setup` without Suspense', async () => {
  mountChild({ async setup() {}, mounted: log.hook('mounted'), render: empty }, { use })
  await settle()
  expect(log.take()).toEqual(byMajor({ vue2: ['mounted'], vue3: [] }))
  expectWarning(byMajor({ vue2: /Avoid using variables/, vue3: /no <Suspense> boundary/ }))
})

test('`$options`', () => {
  const seen = new Set()
  const X = {
    created() {
      seen.add(this.$options)
    },
    render: empty,
  }
  mountRoot({ render: () => h('p', null, [h(X), h(X)]) }, { use })
  expect(seen.size).toBe(byMajor({ vue2: 2, vue3: 1 }))
})

test("Vue's own hook comes before ours in a plain root", () => {
  mountRoot({
    setup: () => void [vue.onMounted(log.hook('vue')), onMounted(log.hook('ours'))],
    render: empty,
  })
  expect(log.take()).toEqual(byMajor({ vue2: ['ours', 'vue'], vue3: ['vue', 'ours'] }))
})

test('A hook is registered during its own phase', async () => {
  await mountChild(
    { beforeUnmount: () => void onBeforeUnmount(log.hook('ran')), render: empty },
    { use },
  ).remove()
  expect(log.take()).toEqual(byMajor({ vue2: [], vue3: ['ran'] }))
  expectWarning(/onBeforeUnmount was called too late/, byMajor({ vue2: 1, vue3: 0 }))

  mountChild(
    {
      mounted() {
        this.$once('hook:mounted', log.hook('heard'))
      },
      render: empty,
    },
    { use },
  )
  expect(log.take()).toEqual(byMajor({ vue2: ['heard'], vue3: [] }))
})

test('The first `onUnmounted` of an unwrapped component comes from `beforeUnmount`', async () => {
  const register = () => void onUnmounted(log.hook('ran'))
  await mountChild({ beforeUnmount: register, beforeDestroy: register, render: empty }).remove()
  expect(log.take()).toEqual(byMajor({ vue2: ['ran'], vue3: [] }))
  await mountChild({ beforeUnmount: register, render: empty }, { use }).remove()
  expect(log.take()).toEqual(['ran'])
})

test('`whileActive` is called from `deactivated`', async () => {
  const effect = () => (log.add('start'), log.hook('end'))
  const { hide, show } = mountTab({ deactivated: () => void whileActive(effect), render: empty }, { use })
  await hide()
  expect(log.take()).toEqual(byMajor({ vue2: [], vue3: ['start', 'end'] }))
  await show()
  expect(log.take()).toEqual(['start'])
})

test('`@vue:` listeners that Vue 3 has itself', async () => {
  const X = { beforeUnmount: log.hook('own'), render: empty }
  expect(await toggle(`<X v-if="state" @vue:beforeUnmount="note('event')" />`, { X })).toEqual(
    byMajor({ vue2: ['own', 'event'], vue3: ['event', 'own'] }),
  )
  expect(
    await toggle(`<keep-alive><X v-if="state" @vue:unmounted="note('event')" /></keep-alive>`, { X }),
  ).toEqual(byMajor({ vue2: [], vue3: ['event'] }))
})

test("A directive's `beforeUnmount` and `beforeUpdate`", async () => {
  const x = { beforeUnmount: (el) => log.add(el.isConnected), beforeUpdate: (el) => log.add(el.title) }
  const X = {
    props: ['on'],
    directives: { x },
    ...template(`<p><b v-if="on" v-x /><i v-x :title="on ? 'old' : 'new'" /></p>`),
  }
  expect(await toggle('<X :on="state" />', { X })).toEqual(
    byMajor({ vue2: ['new', false], timed: [true, 'new'], vue3: [true, 'old'] }),
  )
})

test("`info` for a listener of a component's event", () => {
  const setup = () => void onErrorCaptured((_error, _instance, info) => (log.add(info), false))
  const X = {
    mounted() {
      this.$emit('save')
    },
    render: empty,
  }
  mountChild(X, { props: () => ({ onSave: fail('boom') }), parent: { setup } })
  expect(log.take()).toEqual([byMajor({ vue2: 'native event handler', vue3: 'component event handler' })])
})

test('`$on` and the `emit` of `setup`', () => {
  let emit
  const { vm } = mountChild({ setup: (_, context) => (({ emit } = context), empty) }, { use })
  vm.$on('save', log.hook('heard'))
  emit('save')
  expect(log.take()).toEqual(isVue2 || isDev ? ['heard'] : [])
})

test('A child that mounts later hooks its parent', async () => {
  const X = {
    mounted() {
      onMounted(log.hook('ran'), this.$parent)
    },
    render: empty,
  }
  expect(await toggle('<X v-if="!state" />', { X })).toEqual(byMajor({ vue2: [], vue3: ['ran'] }))
  expectWarning(/onMounted was called too late/, byMajor({ vue2: 1, vue3: 0 }))
})

test('A paused component fills a plain slot', async () => {
  const count = vue.ref(0)
  const Card = { setup: () => ({ count }), ...template('<p>{{ count }}<slot /></p>') }
  const setup = () => ({ interrupt: useInterruptReactive() })
  const { vm, el } = mountChild({ components: { Card }, setup, ...template('<Card>!</Card>') })
  await vm.interrupt(async () => {
    count.value++
    await settle()
    expect(el.textContent).toBe(byMajor({ vue2: '1!', vue3: '0!' }))
  })
})

// Last, since Vue 3 does not recover from the throw.
const pageOf = (name) => ({ ...logging(name), name })

test('`max` drops a page', async () => {
  const source = '<keep-alive :max="1"><X v-if="state" /><Y v-else /></keep-alive>'
  const components = { X: logging('X'), Y: logging('Y', { mounted: log.hook('Y.mounted') }) }
  expect(await toggle(source, components)).toEqual(
    byMajor({
      vue2: ['Y.setup', 'Y.mounted', 'X.before detached', 'X.after'],
      vue3: ['X.before', 'Y.setup', 'X.after', 'Y.mounted'],
    }),
  )
})

test('`max` drops a page of the component that is shown', async () => {
  const source = '<keep-alive :max="1"><X :key="state" /></keep-alive>'
  expect((await toggle(source)).includes('X.after')).toBe(byMajor({ vue2: false, vue3: true }))
})

test('An async page is first shown', async () => {
  const Child = { activated: log.hook('child'), render: empty }
  const Page = { activated: log.hook('page'), render: () => h('p', null, [h(Child)]) }
  mountTab(
    vue.defineAsyncComponent(async () => Page),
    { use },
  )
  await settle()
  await settle()
  expect(log.take()).toEqual(byMajor({ vue2: ['child', 'page'], vue3: ['page'] }))
})

test('`include` drops a page', async () => {
  const step = vue.ref(0)
  const components = { X: pageOf('X'), Y: pageOf('Y'), Z: { ...pageOf('Z'), mounted: log.hook('Z.mounted') } }
  const source = `<p><keep-alive :include="step < 2 ? 'X,Y' : 'Y,Z'"><component :is="'XYZ'[step]" /></keep-alive></p>`
  mountRoot({ components, setup: () => ({ step }), ...template(source) }, { use })
  for (step.value of [1, 2]) {
    log.take()
    await settle()
  }
  expect(log.take()).toEqual(
    byMajor({
      vue2: ['Z.setup', 'Z.mounted', 'X.before detached', 'X.after'],
      timed: ['Z.setup', 'X.before detached', 'X.after', 'Z.mounted'],
      vue3: ['Z.setup', 'X.before detached', 'Z.mounted', 'X.after'],
    }),
  )
})

test('A component leaves inside a transition', async () => {
  const source = `<transition :css="false" @before-leave="note('before-leave')"><X v-if="state" /></transition>`
  expect(await toggle(source)).toEqual(
    byMajor({ vue2: ['before-leave', 'X.before', 'X.after'], vue3: ['X.before', 'before-leave', 'X.after'] }),
  )
})

test('A template ref is read in `@leave`', async () => {
  const source =
    '<transition :css="false" @leave="note(!!$refs.box)"><p v-if="state" ref="box" /></transition>'
  expect(await toggle(source)).toEqual(byMajor({ vue2: [true], vue3: [false] }))
})

test('A component whose root is a transition is removed', async () => {
  const X = {
    methods: { note: log.add },
    ...template(`<transition :css="false" @leave="note('leave')"><p /></transition>`),
  }
  expect(await toggle('<X v-if="state" />', { X })).toEqual(byMajor({ vue2: ['leave'], vue3: [] }))
})

test('The outgoing component looks at the page', async () => {
  const X = { beforeUnmount: () => log.add(!!document.querySelector('.incoming')), render: empty }
  expect(await toggle('<X v-if="state" /><p v-else class="incoming" />', { X })).toEqual(
    byMajor({ vue2: [true], vue3: [false] }),
  )
})

test('A component is removed during its own `setup`', async () => {
  const isAllowed = vue.ref(true)
  const X = {
    setup: () => void (isAllowed.value = false),
    mounted: log.hook('mounted'),
    unmounted: log.hook('unmounted'),
    render: empty,
  }
  const Gate = { render: () => h('p', null, [isAllowed.value ? h(X) : h('hr')]) }
  expect(await toggle('<Gate v-if="!state" />', { Gate })).toEqual(
    byMajor({
      vue2: ['mounted', 'unmounted'],
      vue3: /^3\.[23]\./.test(vue.version) ? ['mounted', 'unmounted'] : ['unmounted'],
    }),
  )
})

test('State that only a slot reads changes', async () => {
  const text = vue.ref('a')
  const X = { updated: log.hook('child'), ...template('<p><slot /></p>') }
  mountRoot(
    {
      components: { X },
      setup: () => ({ text }),
      updated: log.hook('parent'),
      ...template('<div><X>{{ text }}</X></div>'),
    },
    { use },
  )
  text.value = 'b'
  await settle()
  expect(log.take()).toEqual(
    byMajor({ vue2: ['child', 'parent'], timed: ['parent', 'child'], vue3: ['child'] }),
  )
})

test('A parent and its child have post-flush watchers', async () => {
  const [first, second] = [vue.ref(0), vue.ref(0)]
  const watching = (source, name, render) => ({
    setup: () => void vue.watch(source, log.hook(name), { flush: 'post' }),
    render,
  })
  const Child = watching(first, 'child', empty)
  mountChild(
    watching(second, 'parent', () => h(Child)),
    { use },
  )
  first.value++
  second.value++
  await settle()
  expect(log.take()).toEqual(byMajor({ vue2: ['parent', 'child'], vue3: ['child', 'parent'] }))
})

test('`created` triggers an Options watcher', async () => {
  const X = {
    data: () => ({ n: 0 }),
    watch: { n: log.hook('watcher') },
    created() {
      this.n++
    },
    mounted: log.hook('mounted'),
    render: empty,
  }
  const expected = byMajor({ vue2: ['mounted', 'watcher'], vue3: ['watcher', 'mounted'] })
  expect(await toggle('<X v-if="!state" />', { X })).toEqual(expected)
  mountChild(X, { use })
  await settle()
  expect(log.take()).toEqual(expected)
})

test('A component with a directive on it updates itself', async () => {
  const n = vue.ref(0)
  const X = { render: () => h('i', null, `${n.value}`) }
  mountRoot(
    {
      components: { X },
      directives: { x: { updated: log.hook('updated') } },
      ...template('<p><X v-x /></p>'),
    },
    { use },
  )
  n.value++
  await settle()
  expect(log.take()).toEqual(byMajor({ vue2: [], vue3: ['updated'] }))
})

test('Two lists stand side by side', async () => {
  const source = `<X v-for="id in [+state]" :key="'x' + id" /><Y v-for="id in [+state]" :key="'y' + id" />`
  const steps = (await toggle(source)).filter((step) => !step.endsWith('after'))
  expect(steps).toEqual(
    byMajor({
      vue2: ['X.setup', 'Y.setup', 'X.before', 'Y.before'],
      timed: ['X.before', 'Y.before', 'Y.setup', 'X.setup'],
      vue3: ['X.before', 'X.setup', 'Y.before', 'Y.setup'],
    }),
  )
})

test('A component is mounted inside an effect scope', () => {
  const scope = vue.effectScope()
  const isKept = scope.run(
    () => (mountRoot({ setup() {}, render: empty }, { use }), vue.getCurrentScope() === scope),
  )
  expect(isKept).toBe(byMajor({ vue2: false, vue3: true }))
})

test("A Pinia store's `watchEffect` outlives its first user", async () => {
  const [pinia, n] = [createPinia(), vue.ref(0)]
  const useStore = defineStore('store', () => (vue.watchEffect(() => log.add(n.value)), {}))
  await mountChild({ setup: () => void useStore(pinia), render: empty }, { use }).remove()
  n.value++
  await settle()
  expect(log.take()).toEqual(byMajor({ vue2: [0], vue3: [0, 1] }))
})

test("A child looks at its parent's ref in `beforeUnmount`", async () => {
  const Child = {
    beforeUnmount() {
      log.add(!!this.$parent.$refs.child)
    },
    render: empty,
  }
  await mountChild(Child, { use }).remove()
  expect(log.take()).toEqual([isVue2])
})

test('`v-if` and `v-else` have the same component', async () => {
  const components = { Form: { created: log.hook('created'), render: empty } }
  const { vm } = mountRoot(
    { components, data: () => ({ on: true }), ...template('<p><Form v-if="on" /><Form v-else /></p>') },
    { use },
  )
  vm.on = false
  await settle()
  expect(log.take()).toHaveLength(isVue2 ? 1 : 2)
})

test("A watcher's getter returns the same object", async () => {
  const same = {}
  const { vm } = mountRoot({ data: () => ({ n: 0 }), render: empty }, { use })
  vm.$watch(() => (vm.n, same), log.hook('watcher'))
  vm.n++
  await settle()
  expect(log.take()).toEqual(isVue2 ? ['watcher'] : [])
})

test("An Options watcher has `flush: 'post'`", async () => {
  function handler() {
    log.add(this.$el.textContent)
  }
  const { vm } = mountRoot(
    { data: () => ({ n: 0 }), watch: { n: { flush: 'post', handler } }, ...template('<p>{{ n }}</p>') },
    { use },
  )
  vm.n++
  await settle()
  expect(log.take()).toEqual([isVue2 ? '0' : '1'])
})

test('A kept-alive page has a directive', async () => {
  const options = {
    components: { Page: { render: empty } },
    directives: { mark: { unmounted: log.hook('unmounted') } },
    data: () => ({ on: true }),
    ...template('<p><keep-alive><Page v-if="on" v-mark /></keep-alive></p>'),
  }
  mountRoot(options, { use }).vm.on = false
  await settle()
  expect(log.take()).toEqual(isVue2 ? ['unmounted'] : [])
})

// This comes last, since the throw leaves Vue 3's queue of hooks stuck.
test('A hook fails, and there is no handler', () => {
  const mount = () => mountRoot({ mounted: fail('boom'), render: empty }, { use })
  if (!isVue2 && isDev) {
    expect(mount).toThrow('boom')
  } else {
    mount()
    expectLogged(/^Error: boom/)
  }
  expectWarning(/mounted hook/)
})

// Pins each row of docs/differences.md, under the plugin. A test's name is its row's.
import {
  LockstepPlugin,
  onBeforeUnmount,
  onErrorCaptured,
  onMounted,
  onUnmounted,
  useInterruptReactive,
  whileActive,
} from 'vue-lockstep'
import { expect, test } from 'vitest'
import * as vue from 'vue'
import {
  byMajor,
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
const use = [LockstepPlugin]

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
  await mountChild(logging('X'), { use: [[LockstepPlugin, { order: 'vue2' }]] }).remove()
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

test('The first `onUnmounted` of a plain host comes from `beforeUnmount`', async () => {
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
    byMajor({ vue2: ['new', false], vue3: [true, 'old'] }),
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

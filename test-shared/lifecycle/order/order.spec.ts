import {
  defineComponent,
  LockstepPlugin,
  onActivated,
  onDeactivated,
  onErrorCaptured,
  onMounted,
  whileActive,
  withLockstep,
} from 'vue-lockstep'
import { describe, expect, test } from 'vitest'
import * as vue from 'vue'
import {
  byMajor,
  createLog,
  empty,
  expectRejected,
  settle,
  keepAlive,
  fail,
  h,
  isDev,
  mountChild,
  mountRoot,
  mountTab,
} from '../../support'

const log = createLog()
const nativeOrder = byMajor({ vue2: 'vue2', vue3: 'vue3' })
const MOUNTED = { vue3: ['vue', 'ours', 'mixin', 'option'], vue2: ['mixin', 'option', 'vue', 'ours'] }
MOUNTED.native = MOUNTED[nativeOrder]

const mixed = () => ({
  mixins: [{ mounted: log.hook('mixin') }],
  mounted: log.hook('option'),
  setup() {
    vue.onMounted(log.hook('vue'))
    onMounted(log.hook('ours'))
  },
  render: empty,
})

describe.each(['vue3', 'vue2', 'native'])('order %s', (order) => {
  const use = [[LockstepPlugin, { order }]]

  test.each([mountChild, mountRoot])('holds when wrapped and under the plugin (%o)', (mount) => {
    mount(withLockstep(mixed(), { order }))
    expect(log.take()).toEqual(MOUNTED[order])
    mount(mixed(), { use })
    expect(log.take()).toEqual(MOUNTED[order])
  })

  test.each(['vue3', 'vue2', 'native'])('of the plugin gives way to a component wrapped in %s', (own) => {
    mountChild(withLockstep(mixed(), { order: own }), { use })
    expect(log.take()).toEqual(MOUNTED[own])
  })

  test('survives wrapping again with no order, and gives way to a new one', () => {
    mountChild(defineComponent(withLockstep(mixed(), { order })))
    expect(log.take()).toEqual(MOUNTED[order])
    mountChild(withLockstep(withLockstep(mixed(), { order: 'vue2' }), { order }))
    expect(log.take()).toEqual(MOUNTED[order])
  })

  test('of a wrapped mixin is taken by its host', () => {
    const { mixins, ...host } = mixed()
    mountChild({ ...host, mixins: [withLockstep(mixins[0], { order })] })
    expect(log.take()).toEqual(MOUNTED[order])
  })

  test('applies to errorCaptured', () => {
    const Broken = { created: fail('boom'), render: empty }
    const definition = {
      errorCaptured: log.hook('option'),
      setup: () => void onErrorCaptured(log.hook('ours')),
      render: () => h(Broken),
    }
    mountChild(withLockstep(definition, { order }), { catchErrors: true })
    expect(log.take()).toEqual(MOUNTED[order].filter((name) => name === 'ours' || name === 'option'))
  })
})

test.each(['vue3', 'vue2'])(
  'order %s keeps several hooks of each API in turn, in every instance',
  (order) => {
    const phases = { beforeMount: vue.onBeforeMount, mounted: vue.onMounted }
    const hooksNamed = (name) =>
      Object.fromEntries(Object.keys(phases).map((phase) => [phase, log.hook(`${phase} ${name}`)]))
    const Wrapped = withLockstep(
      {
        mixins: [hooksNamed('mixin')],
        ...hooksNamed('own'),
        setup() {
          for (const phase in phases) for (const name of 'abc') phases[phase](log.hook(`${phase} ${name}`))
        },
        render: empty,
      },
      { order },
    )
    const names = order === 'vue3' ? ['a', 'b', 'c', 'mixin', 'own'] : ['mixin', 'own', 'a', 'b', 'c']
    for (const mount of [mountChild, mountChild, mountRoot]) {
      mount(Wrapped)
      expect(log.take()).toEqual(
        Object.keys(phases).flatMap((phase) => names.map((name) => `${phase} ${name}`)),
      )
    }
  },
)

test("the default order is Vue 3's", () => {
  mountChild(defineComponent(mixed()))
  mountChild(mixed(), { use: [LockstepPlugin] })
  expect(log.take()).toEqual([...MOUNTED.vue3, ...MOUNTED.vue3])
})

test('two apps on a page keep their own orders for one definition', () => {
  const definition = mixed()
  for (const order of ['vue2', 'vue3', 'vue2']) {
    mountChild(definition, { use: [[LockstepPlugin, { order }]] })
    expect(log.take()).toEqual(MOUNTED[order])
  }
})

// The table of orders would have Composition hooks first here too, but plain Vue 3 does not.
test.each([
  ['vue3', ['option', 'second', 'first']],
  ['vue2', ['option', 'first', 'second']],
])('below a kept-alive component, order %s runs `deactivated` as that Vue does', async (order, expected) => {
  const setup = () => void [vue.onDeactivated(log.hook('first')), vue.onDeactivated(log.hook('second'))]
  const Child = withLockstep({ setup, deactivated: log.hook('option'), render: empty }, { order })
  await mountTab({ render: () => h('p', null, [h(Child)]) }).hide()
  expect(log.take()).toEqual(expected)
})

test.each(['wrapped', 'plugin'])("a mixin's renderTracked runs beside the component's (%s)", (way) => {
  const count = vue.ref(0)
  const note = (name) => (event) => event.key === 'value' && log.add(name)
  const definition = {
    mixins: [{ renderTracked: note('mixin') }],
    renderTracked: note('own'),
    render: () => h('i', null, `${count.value}`),
  }
  if (way === 'wrapped') mountChild(withLockstep(definition))
  else mountChild(definition, { use: [LockstepPlugin] })
  expect(log.take()).toEqual(isDev ? ['mixin', 'own'] : [])
})

test.each(['vue4', '', null, 3])('%o is no order', (order) => {
  expectRejected(() => withLockstep({}, { order }), 'order', "'vue3', 'vue2' or 'native'")
  expectRejected(
    () => mountRoot({}, { use: [[LockstepPlugin, { order }]] }),
    'order',
    "'vue3', 'vue2' or 'native'",
  )
})

test('a bare order is not taken for options', () => {
  expectRejected(() => withLockstep({}, 'vue2'), 'options', 'an object')
})

describe.each(['vue3', 'vue2', 'native'])('in order %s, a page that is hidden and shown twice', (order) => {
  const Tab = {
    setup() {
      onActivated(log.hook('activated'))
      onDeactivated(log.hook('deactivated'))
      whileActive(() => log.add('effect'))
      return empty
    },
  }

  test.each([
    ['a kept-alive tab inside it', () => ({ render: () => h('div', null, [keepAlive(h(Tab))]) })],
    ['itself, if it is async', () => vue.defineAsyncComponent(async () => Tab)],
  ])('tells %s each time', async (_, createPage) => {
    const { hide, show } = mountTab(createPage(), { use: [[LockstepPlugin, { order }]] })
    await settle()
    await settle()
    expect(log.take().sort()).toEqual(['activated', 'effect'])
    for (let round = 0; round < 2; round++) {
      await hide()
      expect(log.take()).toEqual(['deactivated'])
      await show()
      expect(log.take().sort()).toEqual(['activated', 'effect'])
    }
  })
})

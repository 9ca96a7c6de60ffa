import { defineComponent, LockstepPlugin, onMounted, withLockstep } from 'vue-lockstep'
import { describe, expect, test } from 'vitest'
import * as vue from 'vue'
import {
  byMajor,
  createLog,
  empty,
  expectWarning,
  fail,
  h,
  mountChild,
  mountRoot,
  settle,
} from '../../support'

const log = createLog()
const CREATION = {
  vue3: ['setup', 'base', 'mixin', 'beforeCreate', 'data', 'created'],
  vue2: ['base', 'mixin', 'beforeCreate', 'setup', 'data', 'created'],
}
CREATION.native = byMajor(CREATION)

const definition = () => ({
  extends: { beforeCreate: log.hook('base') },
  mixins: [{ beforeCreate: log.hook('mixin') }],
  beforeCreate: log.hook('beforeCreate'),
  setup: log.hook('setup'),
  data: () => (log.add('data'), {}),
  created: log.hook('created'),
  render: empty,
})

describe.each(['vue3', 'vue2', 'native'])('order %s', (order) => {
  test('aligns the creation of a root and of every instance of a child', () => {
    const Wrapped = withLockstep(definition(), { order })
    mountRoot(Wrapped)
    mountRoot({ render: () => h('p', null, [h(Wrapped), h(Wrapped)]) })
    expect(log.take()).toEqual([1, 2, 3].flatMap(() => CREATION[order]))
  })

  test.each(['vue3', 'vue2'])('wins over an inner %s and over the plugin', (inner) => {
    mountChild(withLockstep(withLockstep(definition(), { order: inner }), { order }), {
      use: [LockstepPlugin],
    })
    expect(log.take()).toEqual(CREATION[order])
  })

  test('holds when a build tool assigns a `setup` that calls the one before', () => {
    // As the SFC compilers do for `v-bind` in styles, and for server builds.
    const Wrapped = withLockstep(definition(), { order })
    const { setup } = Wrapped
    Wrapped.setup = (props, context) => setup(props, context)
    mountChild(Wrapped)
    expect(log.take()).toEqual(CREATION[order])
  })

  test('of the plugin leaves creation native', () => {
    mountChild(definition(), { use: [[LockstepPlugin, { order }]] })
    expect(log.take()).toEqual(CREATION.native)
  })

  test("never moves a global mixin's beforeCreate", () => {
    const prepare = (app) => app.mixin({ beforeCreate: log.hook('global') })
    mountRoot(withLockstep({ setup: log.hook('setup'), beforeCreate() {}, render: empty }, { order }), {
      prepare,
    })
    expect(log.take()).toEqual(byMajor({ vue2: ['global', 'setup'], vue3: ['setup', 'global'] }))
  })

  test('reports a failing beforeCreate once, and runs the rest', async () => {
    const mixins = [{ beforeCreate: fail('sync') }, { beforeCreate: async () => fail('async')() }]
    const { errors } = mountChild(withLockstep({ ...definition(), mixins }, { order }), { catchErrors: true })
    await settle()
    expect(errors).toEqual(['sync', 'async'])
    expect(log.take()).toEqual(CREATION[order].filter((name) => name !== 'mixin'))
  })

  test('still runs beforeCreate when setup throws', () => {
    const { errors } = mountChild(withLockstep({ ...definition(), setup: fail('boom') }, { order }), {
      catchErrors: true,
    })
    expect(errors).toEqual(['boom'])
    expect(log.take()).toEqual(CREATION[order].filter((name) => name !== 'setup'))
  })
})

test("in order 'vue3', beforeCreate has props, setup's bindings and a current instance", () => {
  const Component = defineComponent({
    props: ['step'],
    setup: () => ({ count: vue.ref(1) }),
    beforeCreate() {
      this.count += this.step
      this.$options.methods = { late: () => 'late' }
      onMounted(log.hook('mounted'))
    },
    render() {
      return h('i', null, `${this.count} ${this.late()}`)
    },
  })
  const { el } = mountChild(Component, { props: () => ({ step: 2 }) })
  expect(el.textContent).toBe('3 late')
  expect(log.take()).toEqual(['mounted'])
})

test("in order 'vue2', a name that beforeCreate did not find is there after setup", () => {
  const options = {
    beforeCreate() {
      log.add(this.count)
    },
    setup: (_, context) => ({ count: typeof context.emit }),
    render() {
      return h('i', null, this.count)
    },
  }
  expect(mountChild(withLockstep(options, { order: 'vue2' })).el.textContent).toBe('function')
  expect(log.take()).toEqual([undefined])
})

describe("in order 'vue2', setup waits only where there is a beforeCreate", () => {
  const beforeCreate = log.hook('beforeCreate')
  const setup = log.hook('setup')
  const wrap = (options) => withLockstep({ ...options, render: empty }, { order: 'vue2' })

  test('a definition that has none keeps its own setup', () => {
    expect(wrap({ setup, mixins: [{ created() {} }] }).setup).toBe(setup)
  })

  test.each([
    ['the definition', { beforeCreate }],
    ['extends', { extends: { beforeCreate } }],
    ['a nested mixin', { mixins: [{}, { mixins: [{ beforeCreate }] }] }],
  ])('one in %s alone is found', (_, options) => {
    mountChild(wrap({ ...options, setup }))
    expect(log.take()).toEqual(['beforeCreate', 'setup'])
  })

  test('one that is added after wrapping is late on Vue 3, with a warning, until it is wrapped too', () => {
    const Copy = { ...wrap({ setup }), beforeCreate }
    mountChild(withLockstep(Copy))
    expect(log.take()).toEqual(['beforeCreate', 'setup'])

    mountChild(Copy)
    expect(log.take()).toEqual(byMajor({ vue2: ['beforeCreate', 'setup'], vue3: ['setup', 'beforeCreate'] }))
    expectWarning(/beforeCreate could not run before setup/, byMajor({ vue2: 0, vue3: 1 }))
  })
})

test('setup in a mixin gets a warning', () => {
  withLockstep({ mixins: [{ extends: { setup() {} } }] })
  expectWarning(/setup\(\) in a mixin or in extends runs on Vue 2 but never on Vue 3/)
})

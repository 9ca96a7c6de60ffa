import * as lockstep from 'vue-lockstep'
import { onBeforeMount, onBeforeUnmount, onMounted, onUnmounted, onUpdated } from 'vue-lockstep'
import { describe, expect, test, vi } from 'vitest'
import * as vue from 'vue'
import {
  createLog,
  empty,
  expectRejected,
  expectWarning,
  fail,
  h,
  isDev,
  mountChild,
  mountRoot,
  mountTab,
  settle,
} from '../../support'

const withSetup = (setup, options) => ({ setup: () => void setup(), render: empty, ...options })

test('each hook runs once in its phase, with the public instance as `this` and no arguments', async () => {
  const names = ['BeforeMount', 'Mounted', 'Activated', 'BeforeUpdate', 'Updated', 'Deactivated']
  const teardown = ['BeforeUnmount', 'BeforeDestroy', 'Unmounted', 'Destroyed']
  const calls = []
  const count = vue.ref(0)
  let self
  const app = mountTab({
    setup() {
      self = vue.getCurrentInstance().proxy
      for (const name of [...names, ...teardown]) {
        lockstep[`on${name}`](function (...args) {
          // Before 3.4, Vue passes some hooks an `undefined`.
          calls.push([name, this === self, args.filter((arg) => arg !== undefined)])
        })
      }
      return () => h('i', null, `${count.value}`)
    },
  })
  count.value++
  await settle()
  await app.hide()
  app.unmount()
  expect(calls).toEqual([...names, ...teardown].map((name) => [name, true, []]))
})

test.each(['in setup', 'after mount'])(
  'the debug hooks get their event in development, registered %s',
  async (when) => {
    const state = vue.reactive({ count: 0, later: 0 })
    const keys = { tracked: [], triggered: [] }
    const register = (target) => {
      lockstep.onRenderTracked((event) => keys.tracked.push(event.key), target)
      lockstep.onRenderTriggered((event) => keys.triggered.push(event.key), target)
    }
    const { vm } = mountChild({
      setup: () => void (when === 'in setup' && register()),
      render: () => h('i', null, `${state.count && state.later}`),
    })
    if (when === 'after mount') register(vm)
    state.count++
    await settle()
    expect(keys.tracked.includes('later')).toBe(isDev)
    expect(keys.triggered).toEqual(isDev ? ['count'] : [])
  },
)

test('the same function registered twice runs twice, even if it is an Options hook too', () => {
  const hook = vi.fn()
  mountChild(withSetup(() => [onMounted(hook), onMounted(hook), vue.onMounted(() => {})], { mounted: hook }))
  expect(hook).toHaveBeenCalledTimes(3)
})

test('a failing hook reaches the error handler and stops no other', async () => {
  const log = createLog()
  const setup = () => [
    onMounted(fail('sync')),
    onMounted(async () => fail('async')()),
    onMounted(log.hook('last')),
  ]
  const { errors } = mountChild(withSetup(setup), { catchErrors: true })
  await settle()
  expect(errors).toEqual(['sync', 'async'])
  expect(log.take()).toEqual(['last'])
})

describe('in a plain host', () => {
  test("hooked phases take Vue 3's order, Vue's own hooks included", () => {
    const log = createLog()
    const Component = withSetup(
      () => [vue.onMounted(log.hook('vue 1')), onMounted(log.hook('ours')), vue.onMounted(log.hook('vue 2'))],
      { mixins: [{ mounted: log.hook('mixin') }], mounted: log.hook('option') },
    )
    const expected = ['vue 1', 'ours', 'vue 2', 'mixin', 'option']
    mountRoot({ render: () => h('div', null, [h(Component), h(Component)]) })
    expect(log.take()).toEqual([...expected, ...expected])
  })

  test('so do those of a root', () => {
    const log = createLog()
    mountRoot(
      withSetup(() => [onMounted(log.hook('ours')), vue.onMounted(log.hook('vue'))], {
        mounted: log.hook('option'),
      }),
    )
    expect(log.take()).toEqual(['ours', 'vue', 'option'])
  })

  test('a hook from `created` precedes the Options hooks, and a later one follows them', () => {
    const log = createLog()
    mountChild({
      created: () => void onMounted(log.hook('from created')),
      beforeMount: () => void onMounted(log.hook('from beforeMount')),
      mounted: log.hook('option'),
      render: empty,
    })
    expect(log.take()).toEqual(['from created', 'option', 'from beforeMount'])
  })

  test("a `before…` hook can register its phase's other half", async () => {
    const log = createLog()
    const { remove } = mountChild(
      withSetup(() => {
        onBeforeMount(() => onMounted(log.hook('mounted')))
        onBeforeUnmount(() => onUnmounted(log.hook('unmounted')))
      }),
    )
    await remove()
    expect(log.take()).toEqual(['mounted', 'unmounted'])
  })

  test('the first mounted hooks may come while mounting is under way', () => {
    const seen = []
    function note() {
      seen.push(this.$el.isConnected)
    }
    const Child = withSetup(() => onMounted(note, vue.getCurrentInstance().proxy.$parent))
    mountChild({ beforeMount: () => void onMounted(note), render: () => h('p', null, [h(Child)]) })
    expect(seen).toEqual([true, true])
  })
})

describe('target', () => {
  test('is either kind of instance, also after an await', async () => {
    const log = createLog()
    let internal
    const { vm, remove } = mountChild(withSetup(() => (internal = vue.getCurrentInstance())))
    await settle()
    onUnmounted(log.hook('internal'), internal)
    onUnmounted(log.hook('proxy'), internal.proxy)
    onUnmounted(log.hook('ref'), vm)
    await remove()
    expect(log.take()).toEqual(['internal', 'proxy', 'ref'])
  })

  test('may expose nothing, or have data named `proxy`', async () => {
    const seen = []
    const { vm, remove } = mountChild({
      setup: (_, { expose }) => void expose({}),
      data: () => ({ proxy: 'mine' }),
      render: empty,
    })
    onUnmounted(function () {
      seen.push(this.proxy)
    }, vm)
    await remove()
    expect(seen).toEqual(['mine'])
  })
})

describe('stop', () => {
  test('removes one registration, and is safe to call twice', async () => {
    const hook = vi.fn()
    const { vm } = mountChild({ render: empty })
    const stop = onUpdated(hook, vm)
    onUpdated(hook, vm)
    stop()
    stop()
    await settle()
    vm.$forceUpdate()
    await settle()
    expect(hook).toHaveBeenCalledTimes(1)
  })

  test.each(['onBeforeMount', 'onMounted'])('is safe in the middle of %s', (name) => {
    const log = createLog()
    mountChild(
      withSetup(() => {
        const stopA = lockstep[name](() => [log.add('a'), stopA(), stopC()])
        lockstep[name](log.hook('b'))
        const stopC = lockstep[name](log.hook('c'))
        lockstep[name](log.hook('d'))
      }),
    )
    expect(log.take()).toEqual(['a', 'b', 'd'])
  })

  test('works on a hook that a kept-alive ancestor runs', async () => {
    const hook = vi.fn()
    let stop
    const Child = withSetup(() => (stop = lockstep.onDeactivated(hook)))
    const { hide, show } = mountTab({ render: () => h('p', null, [h(Child)]) })
    await hide()
    await show()
    stop()
    await hide()
    expect(hook).toHaveBeenCalledTimes(1)
  })
})

describe('misuse', () => {
  const hookNames = Object.keys(lockstep).filter((name) => name.startsWith('on'))

  test.each(hookNames)('%s rejects a callback that is no function', (name) => {
    expectRejected(() => lockstep[name]('load'), 'callback', 'a function')
  })

  test.each([{}, 'app', 0, 1, false, { proxy: {} }, () => {}, document.body])('%o is no target', (target) => {
    expectRejected(() => onMounted(() => {}, target), 'target', 'a component instance')
  })

  test.each([undefined, null])(
    'with no component (%s) there is one warning, and a harmless stop',
    (target) => {
      const stop = onMounted(fail('ran'), target)
      expect(stop()).toBeUndefined()
      expectWarning(/onMounted was called with no current component.*Call it in setup/)
    },
  )

  test('a hook that is too late to run gets a warning', async () => {
    const { vm, remove } = mountChild({
      mounted: () => void onMounted(fail('ran')),
      setup: () => void onUnmounted(() => onUnmounted(fail('ran'))),
      render: empty,
    })
    expectWarning(/onMounted was called too late/)
    onBeforeMount(fail('ran'), vm)
    expectWarning(/onBeforeMount was called too late/)
    await remove()
    expectWarning(/onUnmounted was called too late/)
    for (const name of ['onUpdated', 'onBeforeUnmount', 'onUnmounted']) {
      lockstep[name](fail('ran'), vm)
      expectWarning(new RegExp(`${name} was called too late`))
    }
  })
})

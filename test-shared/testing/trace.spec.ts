import {
  defineComponent,
  LockstepPlugin,
  onMounted,
  onUpdated,
  useLifecycleState,
  withLockstep,
} from 'vue-lockstep'
import { diffTraces, mount, traceLifecycle } from 'vue-lockstep/testing'
import { describe, expect, test } from 'vitest'
import * as vue from 'vue'
import {
  byMajor,
  createLog,
  empty,
  fail,
  h,
  isDev,
  mountChild,
  mountRoot,
  mountTab,
  settle,
} from '../support'

test.runIf(isDev)('one snapshot serves both majors, for a whole tree', async () => {
  const Item = { name: 'Item', setup: () => void vue.onMounted(() => {}), destroyed() {}, render: empty }
  const List = defineComponent({
    name: 'List',
    props: ['size'],
    setup() {
      useLifecycleState()
      onUpdated(() => {})
      onMounted(() => {})()
    },
    beforeCreate() {},
    updated() {},
    beforeDestroy() {},
    render() {
      return h(
        'ul',
        null,
        Array.from({ length: this.size }, (_, key) => h(Item, { key })),
      )
    },
  })
  const trace = traceLifecycle()
  const wrapper = mount(List, { props: { size: 1 }, global: { plugins: [LockstepPlugin, trace] } })
  await wrapper.setProps({ size: 2 })
  wrapper.unmount()
  expect(String(trace).split('\n')).toEqual([
    'List setup (composition)',
    'List beforeCreate (options)',
    'Item setup (composition)',
    'Item mounted (composition)',
    'Item#2 setup (composition)',
    'Item#2 mounted (composition)',
    'List updated (composition)',
    'List updated (options)',
    'List beforeUnmount (options)',
    'Item unmounted (options)',
    'Item#2 unmounted (options)',
  ])
  expect(trace.entries[0]).toEqual({ component: 'List', phase: 'setup', api: 'composition' })
  trace.clear()
  expect(String(trace)).toBe('')
})

describe.runIf(isDev)('a trace is what ran, and changes nothing', () => {
  const PHASES = [
    'beforeMount',
    'mounted',
    'beforeUpdate',
    'updated',
    'activated',
    'deactivated',
    'errorCaptured',
    'beforeUnmount',
    'unmounted',
  ]
  const log = createLog()
  const count = vue.ref(0)

  /** Has every hook in both APIs, and logs each in a trace's words. */
  function everyHook(name, children = () => []) {
    const option = (phase) => log.hook(`${name} ${phase} (options)`)
    return {
      name,
      ...Object.fromEntries(
        ['beforeCreate', 'created', ...PHASES.slice(0, -2), 'unmounted'].map((phase) => [
          phase,
          option(phase),
        ]),
      ),
      beforeDestroy: option('beforeUnmount'),
      mixins: [
        {
          mounted: () => void [option('mounted')(), vue.onUpdated(log.hook(`${name} updated (composition)`))],
        },
      ],
      setup() {
        log.add(`${name} setup (composition)`)
        for (const phase of PHASES)
          vue[`on${phase[0].toUpperCase()}${phase.slice(1)}`](log.hook(`${name} ${phase} (composition)`))
        onMounted(log.hook(`${name} mounted (composition)`))
      },
      render: () => h('p', null, [`${count.value}`, ...children()]),
    }
  }

  async function run(wrap, use) {
    const shown = vue.ref(true)
    const define = (...args) => wrap(everyHook(...args))
    const Broken = {
      name: 'Broken',
      created: () => (log.add('Broken created (options)'), fail('boom')()),
      render: empty,
    }
    const [Leaf, Gone] = [define('Leaf', () => [h(Broken)]), define('Gone')]
    const app = mountTab(
      define('Tab', () => [h(Leaf), shown.value ? h(Gone) : h('hr')]),
      { use, catchErrors: true },
    )
    for (const step of [() => count.value++, () => (shown.value = false), app.hide, app.show, app.unmount]) {
      await step()
      await settle()
    }
    return log.take()
  }

  const same = (definition) => definition
  test.each([
    ['plain', same, []],
    ['wrapped', defineComponent, []],
    ["wrapped in order 'vue2'", (definition) => withLockstep(definition, { order: 'vue2' }), []],
    ['under the plugin', same, [LockstepPlugin]],
    ["under the plugin in order 'vue2'", same, [[LockstepPlugin, { order: 'vue2', report: true }]]],
  ])('%s', async (_, wrap, plugins) => {
    const untraced = await run(wrap, plugins)
    expect(untraced.length).toBeGreaterThan(70)
    for (const place of ['unshift', 'push']) {
      const trace = traceLifecycle()
      const use = [...plugins]
      use[place](trace)
      expect(await run(wrap, use)).toEqual(untraced)
      expect(String(trace).split('\n')).toEqual(untraced)
    }
  })
})

test.runIf(isDev)('a root is traced, and global mixins are not', () => {
  const trace = traceLifecycle()
  const prepare = (app) => app.mixin({ beforeCreate() {}, created() {}, mounted() {}, beforeUnmount() {} })
  mountRoot(
    { name: 'Root', mounted() {}, destroyed() {}, render: empty },
    { use: [trace, LockstepPlugin], prepare },
  ).unmount()
  expect(String(trace)).toBe('Root mounted (options)\nRoot unmounted (options)')
})

test.runIf(isDev)('a hook that the running major loses is not in the trace', () => {
  const trace = traceLifecycle()
  mountChild({ name: 'Old', beforeDestroy() {}, render: empty }, { use: [trace] }).unmount()
  expect(String(trace)).toBe(byMajor({ vue2: 'Old beforeUnmount (options)', vue3: '' }))
})

test.runIf(!isDev)('tracing refuses a production build', () => {
  expect(() => traceLifecycle()).toThrow(/needs a development build/)
})

describe('diffTraces', () => {
  test('tells moved hooks from lost ones, side by side', () => {
    const diff = diffTraces('a\nb\nc\nold', ['b', 'a', 'c', 'new'], { labels: ['Vue 2', 'Vue 3'] })
    expect(diff.identical).toBe(false)
    expect(String(diff).split('\n')).toEqual([
      'Vue 2 | Vue 3',
      '----- | -----',
      'a     |        ~ order differs',
      'b     | b',
      '      | a      ~ order differs',
      'c     | c',
      'old   |        ! lost on Vue 3',
      '      | new    ! lost on Vue 2',
    ])
  })

  test.runIf(isDev)('takes a trace, its entries or its text', () => {
    const trace = traceLifecycle()
    mountRoot({ mounted() {}, render: empty }, { use: [trace] })
    expect([trace.entries, String(trace), ''].map((other) => diffTraces(trace, other).identical)).toEqual([
      true,
      true,
      false,
    ])
    expect(() => diffTraces(trace)).toThrow(
      new TypeError('[vue-lockstep] b must be a trace, its entries or its text'),
    )
  })

  test('counts a hook that ran twice', () => {
    expect(diffTraces(['a', 'a'], ['a']).rows.map(({ kind }) => kind)).toEqual(['same', 'only'])
  })
})

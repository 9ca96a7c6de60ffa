// Corners of Vue 3's reactivity. On Vue 3 the entry is Vue, so that run checks the expected values.
import { describe, expect, test } from 'vitest'
import * as host from 'vue'
import * as Vue from 'vue-lockstep/vue'
import { expectWarning, isVue2, show } from './support'

const { computed, effect, h, isProxy, isReactive, isReadonly, reactive, readonly, ref, stop } = Vue
const isDev = process.env.NODE_ENV !== 'production'

describe.each([
  ['ours', () => Vue.reactive({ n: 1 })],
  ["the host's", () => host.reactive({ n: 1 })],
])('a computed value over state that is %s', (_, createState) => {
  function setUp() {
    const state = createState()
    const runs = []
    const inner = computed(() => (runs.push(state.n), state.n * 2))
    return { state, runs, outer: computed(() => inner.value + 1) }
  }

  test('is cached and current while nothing depends on it', () => {
    const { state, runs, outer } = setUp()
    expect(outer.value).toBe(3)
    const other = ref(0)
    other.value++
    expect(outer.value).toBe(3)
    state.n = 2
    expect([outer.value, outer.value, runs]).toEqual([5, 5, [1, 2]])
  })

  test.each([
    ['our', Vue.watch],
    ["the host's", host.watch],
  ])('stays so as %s watchers come and go', (_, watch) => {
    const { state, runs, outer } = setUp()
    const seen = []
    for (const n of [2, 4]) {
      const unwatch = watch(
        () => outer.value,
        (value) => seen.push(value),
        { flush: 'sync' },
      )
      state.n = n
      unwatch()
      seen.push(outer.value)
      state.n++
    }
    expect([seen, outer.value, runs]).toEqual([[5, 5, 9, 9], 11, [1, 2, 3, 4, 5]])
  })

  test('sees its own write at the next read', () => {
    const state = createState()
    const value = computed(() => {
      const { n } = state
      if (n === 1) state.n = 2
      return n
    })
    expect([value.value, value.value]).toEqual([1, 2])
  })
})

test('a computed value sees a key change after the last effect on that key has stopped', () => {
  const state = reactive({ n: 1 })
  const value = computed(() => state.n)
  expect(value.value).toBe(1)
  stop(effect(() => state.n))
  state.n = 2
  expect(value.value).toBe(2)
})

describe.each([
  ['includes', (list) => list.includes(9)],
  ['indexOf', (list) => list.indexOf(9)],
  ['lastIndexOf', (list) => list.lastIndexOf(9)],
  ['a spread', (list) => [...list]],
  ['entries', (list) => [...list.entries()]],
  ['map', (list) => list.map((n) => n * 2)],
  ['filter', (list) => list.filter((n) => n > 2)],
  ['find', (list) => list.find((n) => n > 5)],
  ['some', (list) => list.some((n) => n > 5)],
  ['reduce', (list) => list.reduce((sum, n) => sum + n)],
  ['join', (list) => list.join()],
  ['concat', (list) => list.concat([0])],
])('%s of an array', (_, read) => {
  test.runIf(isDev)('tracks one key', () => {
    const list = reactive([1, 2, 3])
    const keys = new Set()
    effect(() => read(list), { onTrack: ({ key }) => keys.add(key) })
    expect(keys.size).toBe(1)
  })

  test("reaches the host's watchers", () => {
    const list = reactive([1, 2, 3])
    let seen
    host.watchSyncEffect(() => (seen = read(list)))
    list[2] = 9
    expect(seen).toEqual(read([1, 2, 9]))
    list.length = 2
    expect(seen).toEqual(read([1, 2]))
  })
})

test("an array's methods hand out the items that its indexes do", () => {
  for (const list of [reactive([{}]), readonly([{}]), readonly(reactive([{}])), Vue.shallowReactive([{}])]) {
    const items = [
      [...list][0],
      [...list.entries()][0][1],
      list.find(() => true),
      list.filter(() => true)[0],
      list.map((item) => item)[0],
      list.reduce((first) => first),
      list.concat()[0],
    ]
    expect(items.map((item) => item === list[0])).toEqual(Array(7).fill(true))
  }
})

test('an instance is neither reactive nor a proxy', () => {
  let vm
  show(() => h({ data: () => ({ n: 1 }), render: (self) => ((vm = self), h('p')) }))
  expect([isReactive(vm), isProxy(vm), isReadonly(vm)]).toEqual([false, false, false])
})

test('a set does not add a view of an object that it has', () => {
  const item = {}
  expect(reactive(new Set([item])).add(readonly(item)).size).toBe(1)
})

test.runIf(isDev)('a write to a read-only computed value in a reactive object warns', () => {
  const state = reactive({ n: computed(() => 1) })
  state.n = 2
  expectWarning(/Set operation on key "n" failed: target is readonly/)
  expect(state.n).toBe(1)
})

test.runIf(isDev).each([
  ['delete', () => ({ a: 1 }), (s) => [s.a, Object.keys(s)], (s) => delete s.a, { oldValue: 1 }],
  ['delete', () => new Map([['a', 1]]), (s) => [s.get('a'), s.size], (s) => s.delete('a'), { oldValue: 1 }],
  ['clear', () => new Set([1]), (s) => [s.has(1), s.size], (s) => s.clear(), { oldValue: new Set([1]) }],
])('onTrigger hears of %s once, with what was there', (type, create, read, change, expected) => {
  const state = reactive(create())
  const events = []
  effect(() => read(state), { onTrigger: (event) => events.push(event) })
  change(state)
  expect(events).toMatchObject([{ type, ...expected }])
})

test("a getter's own write does not make a watched value above it run again", () => {
  const count = ref(0)
  const counting = computed(() => ++count.value)
  const above = computed(() => counting.value)
  const seen = []
  effect(() => seen.push(above.value, above.value))
  expect(seen).toEqual([1, 1])
})

test.runIf(isDev)(
  'a collection that holds an object and its proxy warns when it is changed by that key',
  () => {
    const item = reactive({})
    reactive(new Set([item, Vue.toRaw(item)])).delete(item)
    expectWarning(/Reactive Set contains both the raw and reactive/)
  },
)

test("a collection's own methods are called once for each call on its proxy", () => {
  const calls = []
  class Logged extends Set {
    has = (item) => (calls.push('has'), super.has(item))
    clear = () => void calls.push('clear')
  }
  const set = reactive(new Logged())
  set.has(1)
  set.clear()
  expect(calls).toEqual(['has', 'clear'])
})

test('each kind of ref keeps its last value for the devtools', () => {
  const refs = [
    Vue.customRef(() => ({ get: () => 1, set() {} })),
    Vue.toRef(() => 2),
    Vue.toRef({ n: 3 }, 'n'),
  ]
  expect(refs.map((each) => [each.value, each._value].join())).toEqual(['1,1', '2,2', '3,3'])
})

test.runIf(isDev)('an error of a computed value that a render reads reaches the handler once', async () => {
  const fails = ref(false)
  const value = computed(() => {
    if (fails.value) throw new Error('failed')
    return 1
  })
  const infos = []
  const prepare = ({ config }) => (config.errorHandler = (_error, _vm, info) => infos.push(info))
  show(() => h('p', value.value), { prepare })
  fails.value = true
  await Vue.nextTick()
  expect(infos).toEqual([isVue2 ? 'render function' : 'component update'])
})

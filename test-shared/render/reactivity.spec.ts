import { describe, expect, test } from 'vitest'
import * as host from 'vue'
import * as Vue from 'vue-lockstep/vue'
import { h as hostH, mountRoot } from '../support'
import { createLog, expectWarning, isVue2, set, show } from './support'

const {
  computed,
  effectScope,
  h,
  isReactive,
  nextTick,
  reactive,
  readonly,
  ref,
  toRaw,
  toRef,
  toRefs,
  watch,
  watchEffect,
} = Vue
const log = createLog()

describe.each([
  ['a new key', (s) => s.object.b, (s) => (s.object.b = 2), 2],
  ['a deleted key', (s) => Object.keys(s.object).length, (s) => delete s.object.a, 0],
  ['an index', (s) => s.list[0], (s) => (s.list[0] = 5), 5],
  ['a length', (s) => s.list.join(), (s) => (s.list.length = 1), '1'],
  ['a map', (s) => s.map.get('k')?.n, (s) => s.map.set('k', { n: 3 }), 3],
  ['inside a map', (s) => s.map.get('held').n, (s) => s.map.get('held').n++, 2],
  ['a set', (s) => s.set.size, (s) => s.set.add(1), 1],
])('%s', (_, read, change, expected) => {
  const create = () => ({
    object: { a: 1 },
    list: [1, 2],
    map: new Map([['held', { n: 1 }]]),
    set: new Set(),
  })

  test('reaches our renders, through reactive, ref and data', async () => {
    const [state, held] = [reactive(create()), ref(create())]
    const { vm, html } = show({
      data: create,
      render: (self) => [state, held.value, self.$data].map(read).join(),
    })
    for (const each of [state, held.value, vm.$data]) change(each)
    await nextTick()
    expect(html()).toBe(Array(3).fill(expected).join())
  })

  test("reaches the host's renders, watchers and computed values, also from its data", async () => {
    const state = reactive(create())
    const { el } = mountRoot({
      data: () => ({ state }),
      computed: { value: (vm) => read(vm.state) },
      setup: () =>
        void host.watch(
          () => read(state),
          (value) => log.add(value),
        ),
      render() {
        return hostH('p', null, `${this.value}`)
      },
    })
    change(state)
    await host.nextTick()
    expect([el.textContent, log.take()]).toEqual([`${expected}`, [expected]])
  })
})

test("the host's state reaches our renders and computed values, and keeps its identity", async () => {
  const theirs = host.reactive({ list: [], n: 0 })
  const held = ref(theirs.list)
  const sum = computed(() => theirs.n + held.value.length)
  const { html } = show(() => `${sum.value}`)
  theirs.list.push(1)
  await nextTick()
  expect(html()).toBe('1')
  theirs.n = 2
  await nextTick()
  expect([html(), held.value === theirs.list, reactive(theirs) === theirs, isReactive(theirs)]).toEqual([
    '3',
    true,
    true,
    true,
  ])
})

test("the host's deep watcher sees into our state, and the host leaves that state as it is", async () => {
  const raw = { inner: {} }
  const state = reactive(raw)
  const { vm } = mountRoot({
    data: () => ({ state }),
    watch: { state: { deep: true, handler: log.hook('deep') } },
    render: () => hostH('p'),
  })
  state.inner.added = 1
  await nextTick()
  if (isVue2) vm.$set(state, 'more', 2)
  else state.more = 2
  await nextTick()
  expect([log.take(), Reflect.ownKeys(raw), Object.getOwnPropertyDescriptor(raw, 'more').value]).toEqual([
    ['deep', 'deep'],
    ['inner', 'more'],
    2,
  ])
})

test('proxies, their raw objects and their refs agree', () => {
  const raw = { inner: {}, held: ref(1), list: [ref(2)], skipped: Vue.markRaw({}), date: new Date() }
  const state = reactive(raw)
  expect([
    toRaw(state) === raw,
    reactive(raw) === state,
    isReactive(state.inner),
    isReactive(raw),
    toRaw(state.inner) === raw.inner,
  ]).toEqual([true, true, true, false, true])
  expect([state.held, Vue.isRef(state.list[0]), isReactive(state.skipped), isReactive(state.date)]).toEqual([
    1,
    true,
    false,
    false,
  ])
  toRefs(state).held.value++
  expect([raw.held.value, toRef(state, 'none', 7).value, toRef(() => 8).value, Vue.toValue(() => 9)]).toEqual(
    [2, 7, 8, 9],
  )
  state.list.push(raw.inner)
  expect([state.list.indexOf(raw.inner), state.list.includes(state.inner)]).toEqual([1, true])
})

test('read-only and shallow state', async () => {
  const state = reactive({ inner: { n: 1 }, map: new Map() })
  const [view, shallow, held] = [
    readonly(state),
    Vue.shallowReactive({ inner: { n: 1 } }),
    Vue.shallowRef({ n: 1 }),
  ]
  const { html } = show(() => `${view.inner.n}${view.map.size}${shallow.inner.n}${held.value.n}`)
  view.inner.n = 5
  view.map.set(1, 1)
  expectWarning(/failed: target is readonly/, 2)
  shallow.inner.n = held.value.n = 2
  await nextTick()
  expect([html(), Vue.isReadonly(view.inner), isReactive(view), Vue.isShallow(shallow)]).toEqual([
    '1011',
    true,
    true,
    true,
  ])
  state.map.set(1, 1)
  Vue.triggerRef(held)
  await nextTick()
  expect(html()).toBe('1122')
})

test('a computed value is lazy, cached, and wakes nobody while it stays the same', async () => {
  const n = ref(1)
  const isOdd = computed((previous) => (log.add(`compute ${previous}`), n.value % 2 === 1))
  expect(log.take()).toEqual([])
  show(() => (log.add('render'), `${isOdd.value}${isOdd.value}`))
  await set(n, 3)
  await set(n, 4)
  expect(log.take()).toEqual(['render', 'compute undefined', 'compute true', 'compute true', 'render'])
})

test('a computed value still works after its scope has stopped', () => {
  const [n, scope] = [ref(1), effectScope()]
  const double = scope.run(() => computed(() => n.value * 2))
  expect(double.value).toBe(2)
  scope.stop()
  n.value = 2
  expect(double.value).toBe(4)
})

test('watchers run before the render, after it, or at once', async () => {
  const n = ref(0)
  const { el } = show({
    setup() {
      for (const flush of ['post', 'pre', 'sync'])
        watch(n, () => log.add(`${flush} ${el.textContent}`), { flush })
      return () => `${n.value}`
    },
  })
  await set(n, 1)
  expect(log.take()).toEqual(['sync 0', 'pre 0', 'post 1'])
})

test("watch has 3.5's options, clean-ups and handle", async () => {
  const state = reactive({ a: { b: { c: 0 } } })
  watch(state, log.hook('one level'), { deep: 1 })
  watch(() => state.a.b.c, log.hook('once'), { once: true })
  const handle = watch(
    [() => state.a.b.c],
    ([value], [old]) => {
      log.add(`${old}>${value}`)
      Vue.onWatcherCleanup(log.hook('clean up'))
    },
    { immediate: true },
  )
  handle.pause()
  state.a.b.c++
  await nextTick()
  state.a.b.c++
  handle.resume()
  await nextTick()
  handle.stop()
  expect(log.take()).toEqual(['undefined>0', 'once', 'clean up', '0>2', 'clean up'])
})

test('one scope stops the watchers of both sides', async () => {
  const [n, scope] = [ref(0), effectScope()]
  scope.run(() => {
    watchEffect(() => log.add(`ours ${n.value}`))
    host.watchEffect(() => log.add(`theirs ${n.value}`))
    Vue.onScopeDispose(log.hook('disposed'))
  })
  scope.stop()
  await set(n, 1)
  expect(log.take()).toEqual(['ours 0', 'theirs 0', 'disposed'])
})

test('customRef may trigger inside its factory', async () => {
  let value = 1
  const custom = Vue.customRef(
    (track, trigger) => (
      trigger(),
      { get: () => (track(), value), set: (next) => ((value = next), trigger()) }
    ),
  )
  const { html } = show(() => h('p', custom.value))
  await set(custom, 2)
  expect(html()).toBe('<p>2</p>')
})

test("each side's composables work in the other's components", async () => {
  const n = ref(0)
  const useAll = (api) => {
    api.onMounted(log.hook('mounted'))
    api.onUnmounted(log.hook('unmounted'))
    api.watch(n, () => log.add(`watch ${document.querySelector('output').textContent}`))
    log.add(api.inject('key'))
  }
  const expected = ['given', 'mounted', 'watch 0', 'unmounted']

  const Ours = { setup: () => (useAll(host), () => h('output', n.value)) }
  const ours = show({ provide: { key: 'given' }, render: () => h(Ours) })
  await set(n, 1)
  ours.app.unmount()
  await set(n, 0)
  expect(log.take()).toEqual(expected)

  const Theirs = { setup: () => (useAll(Vue), () => hostH('output', null, `${n.value}`)) }
  const theirs = mountRoot({ setup: () => (Vue.provide('key', 'given'), () => hostH(Theirs)) })
  await set(n, 1)
  theirs.unmount()
  await set(n, 0)
  expect(log.take()).toEqual(expected)
})

test('toRef gives its default for a ref that holds nothing', () => {
  expect(Vue.toRef({ size: Vue.ref() }, 'size', 10).value).toBe(10)
})

test.each([
  ['a toRef', () => Vue.toRef(Vue.shallowReactive({ list: [] }), 'list')],
  ["the host's shallowRef", () => host.shallowRef([])],
  ["the host's toRef", () => host.toRef(host.shallowReactive({ list: [] }), 'list')],
  ["a toRef of the host's state", () => Vue.toRef(host.shallowReactive({ list: [] }), 'list')],
])('triggerRef reaches the readers of %s', (_, create) => {
  const [list, lengths] = [create(), []]
  const stop = Vue.watchSyncEffect(() => lengths.push(list.value.length))
  list.value.push(1)
  Vue.triggerRef(list)
  stop()
  expect(lengths).toEqual([0, 1])
})

test.each([
  ['ours', Vue],
  ["the host's", host],
])('in a scope of %s, a clean-up may stop a sibling scope', (_, { effectScope }) => {
  const [parent, stopped] = [effectScope(), []]
  parent.run(() => {
    const scopes = [0, 1, 2].map(() => Vue.effectScope())
    scopes.forEach((scope, index) =>
      scope.run(() => Vue.onScopeDispose(() => (stopped.push(index), scopes[1].stop()))),
    )
  })
  parent.stop()
  expect(stopped).toEqual([0, 1, 2])
})

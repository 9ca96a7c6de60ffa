import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import * as host from 'vue'
import * as reactivity from 'vue-lockstep/reactivity'
import * as Vue from 'vue-lockstep/vue'
import { isVue2 } from '../support'

const { effect, enableTracking, onEffectCleanup, pauseTracking, resetTracking, track, trigger } = reactivity
const plain = createRequire(import.meta.url)('@vue/reactivity')

test('it has each export of @vue/reactivity, and shares its state with vue-lockstep/vue', () => {
  expect(Object.keys(plain).filter((name) => reactivity[name] === undefined)).toEqual([])
  expect(reactivity.ref).toBe(Vue.ref)
})

test('tracking can be paused, and enabled within a pause', () => {
  const [paused, enabled, after] = [Vue.ref(0), Vue.ref(0), Vue.ref(0)]
  const seen = []
  effect(() => {
    pauseTracking()
    enableTracking()
    const first = enabled.value
    resetTracking()
    const second = paused.value
    resetTracking()
    seen.push(`${first}${second}${after.value}`)
  })
  for (const each of [paused, enabled, after]) each.value++
  expect(seen).toEqual(['000', '110', '111'])
})

test("an effect's cleanup runs before its next run, and when it stops", () => {
  const count = Vue.ref(0)
  const log = []
  const runner = effect(() => {
    const { value } = count
    log.push(`run ${value}`)
    onEffectCleanup(() => log.push(`clean ${value}`))
  })
  count.value++
  reactivity.stop(runner)
  expect(log).toEqual(['run 0', 'clean 0', 'run 1', 'clean 1'])
})

test('watch is synchronous, and traverse reads deeply', () => {
  const state = Vue.reactive({ inner: { n: 0 } })
  const seen = []
  reactivity.watch(() => seen.push(reactivity.traverse(state) === state))
  reactivity.watch(
    () => state.inner.n,
    (n) => seen.push(n),
  )
  state.inner.n++
  expect(seen).toEqual([true, true, 1])
})

test('track and trigger work on any object, and with the keys of iteration', () => {
  const target = {}
  const log = []
  effect(() => (track(target, 'get', 'a'), log.push('a')))
  effect(() => (track(target, 'iterate', reactivity.ITERATE_KEY), log.push('keys')))
  trigger(target, 'set', 'a')
  trigger(target, 'add', 'b')
  expect(log).toEqual(['a', 'keys', 'a', 'keys'])
})

test("a documented limit: on 2.7 a pause does not reach a watcher of Vue 2's that reads Vue 2's state", () => {
  const count = host.ref(0)
  let runs = 0
  const stop = host.watchSyncEffect(() => {
    pauseTracking()
    void count.value
    runs++
    resetTracking()
  })
  count.value++
  stop()
  expect(runs).toBe(isVue2 ? 2 : 1)
})

// Random changes to deep state, against plain Vue 3: each reader sees the same values, and runs as often.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as Vue from 'vue-lockstep/vue'
import { oracles } from '../../support/oracles'
import { RUNS } from './support'

const READERS = [
  (s) => s.object.a,
  (s) => 'b' in s.object,
  (s) => Object.keys(s.object).join(),
  (s) => JSON.stringify(s.object),
  (s) => s.list[1],
  (s) => s.list.length,
  (s) => s.list.join(),
  (s) => s.list.includes(2),
  (s) => s.map.get('a'),
  (s) => s.map.size,
  (s) => [...s.map.keys()].join(),
  (s) => JSON.stringify([...s.map]),
  (s) => s.set.has(1),
  (s) => [...s.set].join(),
  (s) => s.held,
]
const WRITERS = [
  (s, key, n) => (s.object[key] = n),
  (s, key, n) => (s.object[key] = { deep: n }),
  (s, key, n) => s.object[key]?.deep !== undefined && (s.object[key].deep = n),
  (s, key) => delete s.object[key],
  (s, _, n) => (s.list[n] = n),
  (s, _, n) => (s.list.length = n),
  (s, _, n) => s.list.push(n),
  (s) => s.list.shift(),
  (s, _, n) => s.list.splice(n, 1, 7, 8),
  (s) => s.list.reverse(),
  (s, key, n) => s.map.set(key, n),
  (s, key) => s.map.delete(key),
  (s) => s.map.clear(),
  (s, _, n) => s.set.add(n),
  (s, _, n) => s.set.delete(n),
  (s, _, n) => (s.held = n),
  (s, _, n) => (s.list = [n]),
]

async function run(on, ticks) {
  const state = on.reactive({
    object: { a: 1 },
    list: [1, 2],
    map: new Map([['a', 1]]),
    set: new Set([1]),
    held: on.ref(0),
  })
  const log = []
  const scope = on.effectScope()
  scope.run(() => {
    READERS.forEach((read, index) => {
      const value = on.computed(() => read(state))
      on.watch(
        () => read(state),
        (now, before) => log.push(`${index}: ${JSON.stringify([before, now])}`),
      )
      on.watchEffect(() => log.push(`${index} computed: ${JSON.stringify(value.value)}`))
    })
    on.watch(state, () => log.push('deep'))
  })
  const results = []
  for (const writes of ticks) {
    for (const [index, key, n] of writes) WRITERS[index](state, key, n)
    await on.nextTick()
    results.push(log.splice(0).sort())
  }
  scope.stop()
  return results
}

test(
  'random changes reach the same readers as on plain Vue 3',
  { timeout: 30_000 + RUNS.numRuns * 50 },
  async () => {
    const write = fc.tuple(fc.nat(WRITERS.length - 1), fc.constantFrom('a', 'b'), fc.nat(3))
    await fc.assert(
      fc.asyncProperty(fc.array(fc.array(write, { maxLength: 3 }), { maxLength: 8 }), async (ticks) => {
        const expected = await run(oracles.vue3.Vue, ticks)
        expect(await run(Vue, ticks)).toEqual(expected)
      }),
      RUNS,
    )
  },
)

// Random programs over the whole API of reactivity, against the real `@vue/reactivity` behind plain Vue 3.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as Vue from 'vue-lockstep/vue'
import { oracles } from '../../support/oracles'
import { warnings } from '../support'
import { RUNS } from './support'

const KEYS = ['a', 'b', 0, 1]
const pick = (list, n) => list[n % list.length]

/** What a value is, without reading more of it than a reader would. */
function describe(on, value, depth = 2) {
  const flags = ['isRef', 'isReactive', 'isReadonly', 'isShallow', 'isProxy'].filter((flag) =>
    on[flag](value),
  )
  if (Object(value) !== value || !depth) return `${typeof value === 'object' ? 'object' : value}`
  const inner = (each) => describe(on, each, depth - 1)
  if (on.isRef(value)) return `${flags}(${inner(value.value)})`
  const entries = value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value)
  return `${flags}{${entries.map(([key, each]) => `${inner(key)}:${inner(each)}`)}}`
}

const isCollection = (value) => value instanceof Map || value instanceof Set
const isRecord = (on, value) => !on.isRef(value) && !isCollection(value)

/** Each makes a value, perhaps from an earlier one. */
const MAKERS = [
  (on, _, n) => on.ref(n),
  (on, _, n) => on.ref({ a: n }),
  (on, _, n) => on.shallowRef({ a: n }),
  (on, _, n) => on.reactive({ a: n, b: on.ref(), 0: { a: n } }),
  (on, _, n) => on.reactive([n, on.ref(n), { a: n }]),
  (on, _, n) => on.reactive(new Map([['a', { a: n }]])),
  (on, _, n) => on.reactive(new Set([n])),
  (on, _, n) => on.shallowReactive({ a: on.ref(), b: { a: n } }),
  (on, _, n) => on.shallowReactive(new Map([['a', { a: n }]])),
  (on, _, n) => on.reactive({ a: on.markRaw({ a: n }) }),
  (on) => ({ a: on.ref(), b: 1 }),
  (on, from) => on.readonly(from),
  (on, from) => on.shallowReadonly(from),
  (on, from) => on.reactive({ a: from }),
  (on, from) => on.toRaw(from),
  (on, from) => (isRecord(on, from) && !Array.isArray(from) ? on.proxyRefs(from) : from),
  (on, from, n) => (isRecord(on, from) ? on.toRef(from, pick(KEYS, n), 10) : from),
  (on, from) => (isRecord(on, from) ? (on.toRefs(from).a ?? from) : from),
  (on, from) => on.toRef(() => describe(on, on.toValue(from), 1)),
  (on, from) => on.computed(() => describe(on, from).length % 3),
  (on, from) =>
    on.computed({
      get: () => on.unref(from),
      set: (value) => on.isRef(from) && !on.isReadonly(from) && (from.value = value),
    }),
  (on, _, n) =>
    on.customRef((track, trigger) => ({ get: () => (track(), n), set: (value) => ((n = value), trigger()) })),
]

const READERS = [
  (on, value) => describe(on, value),
  (on, value, key) => (isCollection(value) ? value.has(key) : key in value),
  (on, value, key) => describe(on, value instanceof Map ? value.get(key) : on.unref(value)?.[key], 1),
  (on, value) => (isCollection(value) ? value.size : on.isRef(value) || Object.keys(value).join()),
  (on, value, key) => Array.isArray(value) && `${value.indexOf(key)} ${value.map((item) => typeof item)}`,
]

function write(on, target, key, n) {
  if (on.isRef(target)) return n ? (target.value = n > 2 ? { a: n } : n) : on.triggerRef(target)
  if (target instanceof Map) return n ? target.set(key, n) : key === 'a' ? target.clear() : target.delete(key)
  if (target instanceof Set) return n % 2 ? target.add(key) : target.delete(key)
  if (Array.isArray(target) && typeof key === 'string')
    return [() => target.pop(), () => target.unshift(n), () => (target.length = 1), () => target.push(n)][n]()
  return n ? (target[key] = n) : delete target[key]
}

/** Each starts an effect that reads through `read`, and returns its handle. */
const EFFECTS = [
  (on, read, note) => on.effect(() => note(read())).effect,
  (on, read, note) => on.watchEffect((onCleanup) => (note(read()), onCleanup(() => note('clean-up')))),
  (on, read, note) => on.watchPostEffect(() => note(read())),
  (on, read, note) => on.watch(read, (now, old) => note(`${old} > ${now}`), { flush: 'sync' }),
  (on, read, note) => on.watch([read], (now, old) => note(`${old} > ${now}`), { immediate: true }),
  (on, read, note) =>
    on.watch(read, (now) => (note(now), on.onWatcherCleanup(() => note('clean-up'))), { once: true }),
  (on, _, note, value, n) =>
    on.watch(on.isRef(value) || on.isReactive(value) ? value : () => value, () => note('deep'), {
      deep: [undefined, true, 1, false][n],
    }),
]

async function run(on, steps) {
  const values = [on.ref(0)]
  const handles = []
  const scopes = [on.effectScope(true)]
  const log = []
  const inScope = (index, make) => pick(scopes, index).active && pick(scopes, index).run(make)
  const actions = {
    make: (a, b, n) => values.push(pick(MAKERS, a)(on, pick(values, b), n)),
    read: (a, b, n) => log.push(`read ${pick(READERS, a)(on, pick(values, b), KEYS[n])}`),
    write: (a, b, n) => write(on, pick(values, b), pick(KEYS, a), n),
    effect(a, b, n, id) {
      const value = pick(values, b)
      const read = () => pick(READERS, a >> 3)(on, value, KEYS[n])
      inScope(b >> 3, () =>
        handles.push(pick(EFFECTS, a)(on, read, (text) => log.push(`${id} ${text}`), value, n)),
      )
    },
    control: (a, b) => handles.length && pick(handles, b)[pick(['pause', 'resume', 'stop'], a)](),
    scope(a, b, n, id) {
      inScope(a, () => scopes.push(on.effectScope(n === 0)))
      const other = n === 1 && pick(scopes, b)
      inScope(scopes.length - 1, () =>
        on.onScopeDispose(() => (log.push(`${id} disposed`), other && other.stop())),
      )
    },
    stopScope: (a) => pick(scopes, a).stop(),
    tick: () => on.nextTick(),
  }

  const results = []
  for (const [id, [name, ...numbers]] of [...steps, ['tick']].entries()) {
    try {
      const result = actions[name](...numbers, id)
      if (name === 'tick') await result
    } catch (error) {
      log.push(error.constructor.name)
    }
    // The order in which one change reaches several effects is not part of the API.
    results.push([name, scopes.map(({ active }) => active).join(), log.splice(0).sort()])
  }
  for (const scope of scopes) scope.stop()
  warnings.length = 0
  return results
}

const name = fc.constantFrom(
  'make',
  'make',
  'make',
  'read',
  'write',
  'write',
  'write',
  'effect',
  'effect',
  'control',
  'scope',
  'stopScope',
  'tick',
)
const number = fc.noBias(fc.nat(200))

test(
  'a random program reads the same values, and runs the same effects',
  { timeout: 30_000 + RUNS.numRuns * 100 },
  async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(name, number, number, fc.nat(3)), { maxLength: 40, size: 'max' }),
        async (steps) => {
          expect(await run(Vue, steps)).toEqual(await run(oracles.vue3.Vue, steps))
        },
      ),
      { ...RUNS, numRuns: RUNS.numRuns * 5 },
    )
  },
)

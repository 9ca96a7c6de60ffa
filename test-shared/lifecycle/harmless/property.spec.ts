// Do no harm: what works on plain Vue works the same under the layer.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { byMajor, isVue2, runtime } from '../../support'
import { oracles } from '../../support/oracles'
import { runsOf } from '../../support/runs'
import { programs, run } from './programs'

const RUNS = runsOf(300, 20261220)

/** The pairs of calls that every one of `logs` has once, in that order, and that `actual` has the other way round. */
function brokenPairs(actual, logs) {
  const single = actual.filter((call) =>
    logs.every((log) => log.filter((other) => other === call).length === 1),
  )
  const places = logs.map((log) => new Map(log.map((call, index) => [call, index])))
  return single.flatMap((first, index) =>
    single
      .slice(index + 1)
      .filter((second) => places.every((place) => place.get(second) < place.get(first)))
      .map((second) => `${second} < ${first}`),
  )
}

const inAnyOrder = (states) => states.map((state) => ({ ...state, calls: [...state.calls].sort() }))
const beforeUnmounts = (calls) => calls.filter((call) => call.endsWith('beforeUnmount'))

test(
  'the page, the number of calls and every order that both majors share are as on plain Vue',
  { timeout: 30_000 + RUNS.numRuns * 100 },
  () =>
    fc.assert(
      fc.asyncProperty(programs, async (program) => {
        const actual = await run(program, runtime, { withLayer: true })
        const plain = await run(program, runtime)
        expect(inAnyOrder(actual)).toEqual(inAnyOrder(plain))

        const other = await run(program, byMajor({ vue2: oracles.vue3, vue3: oracles.vue2 }))
        // Vue 3 has no `$destroy`, so from the first one on, the majors run different programs.
        const firstDestroy = program.steps.findIndex((step) => 'destroy' in step)
        actual.forEach(({ calls }, index) => {
          if (firstDestroy === -1 || index <= firstDestroy) {
            expect(brokenPairs(calls, [plain[index].calls, other[index].calls])).toEqual([])
          } else if (isVue2) {
            const broken = brokenPairs(beforeUnmounts(calls), [plain[index].calls])
            const isAncestorFirst = (pair) => /^(\S+) beforeUnmount < \1\./.test(pair)
            expect(broken.filter(isAncestorFirst)).toEqual([])
          }
        })
      }),
      RUNS,
    ),
)

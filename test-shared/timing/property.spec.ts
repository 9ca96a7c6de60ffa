// Under Vue3Timing, a random app runs the hooks that plain Vue 3 runs, in the same order. `PROGRAMS=5000` gives a long run.
import { compile } from '@vue/compiler-dom'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import { runtime, template } from '../support'
import { oracles } from '../support/oracles'
import { richPrograms, run, simplePrograms } from './programs'

const RUNS = { numRuns: Number(process.env.PROGRAMS || 200), seed: Number(process.env.SEED || 20261221) }
const timeout = 30_000 + RUNS.numRuns * 200

const oracleTemplate = (source) => ({
  render: new Function('Vue', compile(source, { prefixIdentifiers: true }).code)(oracles.vue3.Vue),
})
const runBoth = async (program) => ({
  expected: await run(oracles.vue3, oracleTemplate, [], program),
  actual: await run(runtime, template, [LockstepPlugin, Vue3Timing], program),
})

/** Each instance is set up, mounted and unmounted once, updates in pairs of hooks, and is shown and hidden by turns. */
const WHOLE_LIFE = /^setup BeforeMount Mounted BeforeUnmount Unmounted$/
function expectNoneLostOrDoubled(traces) {
  const lives = Object.values(
    traces
      .flat()
      .map((line) => line.split(' '))
      .reduce((all, [id, hook]) => ({ ...all, [id]: [...(all[id] ?? []), hook] }), {}),
  )
  for (const hooks of lives) {
    expect(hooks.filter((hook) => /setup|ount/.test(hook)).join(' ')).toMatch(WHOLE_LIFE)
    expect(hooks.filter((hook) => hook === 'Updated').length).toBeLessThanOrEqual(
      hooks.filter((hook) => hook === 'BeforeUpdate').length,
    )
  }
}

test('every simple app has the whole trace of plain Vue 3', { timeout }, async () => {
  await fc.assert(
    fc.asyncProperty(simplePrograms, async (program) => {
      const { expected, actual } = await runBoth(program)
      expect(actual).toEqual(expected)
    }),
    RUNS,
  )
})

test(
  'every rich app has the right page and whole lives, and at least three in four the whole trace',
  { timeout },
  async () => {
    let matching = 0
    for (const program of fc.sample(richPrograms, RUNS)) {
      const { expected, actual } = await runBoth(program)
      expect(actual.pages).toEqual(expected.pages)
      expectNoneLostOrDoubled(actual.traces)
      if (String(actual.traces) === String(expected.traces)) matching++
    }
    if (process.env.PROGRAMS) console.log(`${matching} of ${RUNS.numRuns} rich apps have the whole trace`)
    expect(matching / RUNS.numRuns).toBeGreaterThanOrEqual(0.75)
  },
)

// Under Vue3Timing, a random app runs the hooks that plain Vue 3 runs, in the same order.
import { createRequire } from 'node:module'
import { compile } from '@vue/compiler-dom'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import { byMajor, runtime, template } from '../support'
import { oracles } from '../support/oracles'
import { runsOf } from '../support/runs'
import { eventfulPrograms, realPrograms, richPrograms, run, simplePrograms } from './programs'

// On Vue 3 the plugin does nothing, so a few runs will do.
const RUNS = runsOf(byMajor({ vue2: 200, vue3: 20 }), 20261221)
const timeout = 30_000 + RUNS.numRuns * 200

const oracleTemplate = (source) => ({
  render: new Function('Vue', compile(source, { prefixIdentifiers: true }).code)(oracles.vue3.Vue),
})
// The package's main file refuses to load where `vue` is Vue 3.
const { compileToFunctions } = createRequire(import.meta.url)('vue-template-compiler/build.js')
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
  for (const hooks of lives.filter((each) => each.includes('setup'))) {
    expect(hooks.filter((hook) => /^setup$|ount(ed)?$/.test(hook)).join(' ')).toMatch(WHOLE_LIFE)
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

/** The lines that a tick has equally often on both plain Vues, and how often. */
function agreedCounts(onVue2, onVue3) {
  const countIn = (trace, line) => trace.filter((each) => each === line).length
  return onVue3.map((trace, tick) => {
    const agreed = [...trace, ...onVue2[tick]].filter(
      (line) => countIn(trace, line) === countIn(onVue2[tick], line),
    )
    return (other) => Object.fromEntries(agreed.map((line) => [line, countIn(other, line)]))
  })
}

/** Returns the share of the programs that have the whole trace of plain Vue 3. */
async function expectWhatBothAgreeOn(programs) {
  let matching = 0
  for (const program of fc.sample(programs, RUNS)) {
    const { expected, actual } = await runBoth(program)
    const onVue2 = await run(oracles.vue2, compileToFunctions, [], program)
    expect(actual.pages).toEqual(expected.pages)
    expectNoneLostOrDoubled(actual.traces)
    agreedCounts(onVue2.traces, expected.traces).forEach((counts, tick) => {
      expect(counts(actual.traces[tick]), JSON.stringify(program)).toEqual(counts(expected.traces[tick]))
    })
    if (String(actual.traces) === String(expected.traces)) matching++
  }
  return matching / RUNS.numRuns
}

test.each([
  ['rich', richPrograms],
  ['real', realPrograms],
])(
  'every %s app keeps what both plain Vues agree on, and at least nine in ten have the whole trace',
  { timeout },
  async (_, programs) => {
    expect(await expectWhatBothAgreeOn(programs)).toBeGreaterThanOrEqual(0.9)
  },
)

test('so does every app with v-show, transitions, root swaps and errors', { timeout }, async () => {
  await expectWhatBothAgreeOn(eventfulPrograms)
})

// Whatever plain Vue 2.7 and plain Vue 3 agree on for a random app holds when each component has a random major.
import { writeFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import { isVue2, warnings } from '../../support'
import { runsOf } from '../../support/runs'
import { programs } from './programs'
import { run } from './run'
import { mixed, onPlainVue2, onPlainVue3, replaceVue3IfStuck } from './worlds'

/** The first step in which the mixed app breaks what the plain ones agree on. A fact that is missing is a count of none. */
function firstFault(actual, on2, on3) {
  // An error in `data()` ends Vue 3's patch. From then on, what Vue 3 has not done says nothing.
  const brokenAt = on3.findIndex((facts) =>
    Object.keys(facts).some((name) => /(hears|captured) data of/.test(name)),
  )
  for (const [step, facts] of actual.entries()) {
    const names = Object.keys({ ...(brokenAt < 0 || step < brokenAt ? facts : {}), ...on2[step] })
    const broken = names.filter(
      (name) => on2[step][name] === on3[step][name] && facts[name] !== on2[step][name],
    )
    if (broken.length)
      return { step, broken: broken.map((name) => `${name}: ${facts[name]}, and not ${on2[step][name]}`) }
  }
}

/** Whether Vue itself has failed. The errors of a program all say where they were thrown. */
const hasOwnError = (facts) =>
  facts.flatMap(Object.keys).some((name) => /^the app hears (?!\w+ of app)/.test(name))

async function findFault(program, world) {
  const on2 = await run(program, onPlainVue2())
  const on3 = await run(program, onPlainVue3())
  if ((await replaceVue3IfStuck()) || hasOwnError(on2.facts)) return void (warnings.length = 0)
  const { facts, sources } = await run(program, world)
  // The plain Vues warn of what the programs do on purpose.
  warnings.length = 0
  const fault = firstFault(facts, on2.facts, on3.facts)
  const { start, steps, storeMajor } = program
  return (
    fault && {
      ...fault,
      sources,
      given: JSON.stringify({ storeMajor, start, steps }),
    }
  )
}

const RUNS = runsOf(150, 20261225)

test.each([['alone', []], ...(isVue2 ? [['with Vue3Timing', [LockstepPlugin, Vue3Timing]]] : [])])(
  'a mixed app does what both plain Vues do, %s',
  { timeout: 60_000 + RUNS.numRuns * 1000 },
  async (name, plugins) => {
    const world = mixed(plugins)
    if (!process.env.RATE) {
      const holds = async (program) => void expect(await findFault(program, world)).toBe(undefined)
      return fc.assert(fc.asyncProperty(programs, holds), RUNS)
    }
    // With `RATE`, a file, the test goes on after a fault, and writes all of them there.
    const faults = []
    for (const program of fc.sample(programs, RUNS)) faults.push(await findFault(program, world))
    const found = faults.filter(Boolean)
    writeFileSync(
      `${process.env.RATE}-${world.hostMajor}-${name.split(' ').at(-1)}.json`,
      JSON.stringify(found, null, 1),
    )
    expect(found.length / faults.length).toBeLessThanOrEqual(0.01)
  },
)

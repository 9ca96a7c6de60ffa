// A mixed app that is rendered on the server, and then hydrated, shows what both plain Vues show in the browser.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isVue2, warnings } from '../../support'
import { runsOf } from '../../support/runs'
import { createUniversalApp, renderToString } from '../../support/server'
import { programs } from './programs'
import { describe, prepare, run } from './run'
import { mixed, onPlainVue2, onPlainVue3, replaceVue3IfStuck } from './worlds'

/** A parser takes a `<section>` out of a `<p>`, and plain Vue 2 cannot hydrate an empty text. */
const rewrite = (source) => source.replace(/(<\/?)p\b/g, '$1div').replaceAll('}}', '}}.')

/** The majors' servers disagree on what an error does. */
const withoutErrors = (program) =>
  JSON.parse(JSON.stringify(program, (key, value) => (key === 'throwsIn' ? undefined : value)))

async function findFault(program) {
  const on2 = await run(program, { ...onPlainVue2(), rewrite })
  const on3 = await run(program, { ...onPlainVue3(), rewrite })
  warnings.length = 0
  if (await replaceVue3IfStuck()) return undefined

  const world = { ...mixed(), rewrite }
  const html = await renderToString(prepare(program, world).App)
  const faults = []
  let sent
  function mount(App, container) {
    container.innerHTML = html
    sent = describe(container)
    const elements = [...container.querySelectorAll('*')]
    setImmediate(() => elements.every((each) => each.isConnected) || faults.push('an element was replaced'))
    const app = createUniversalApp(App)
    if (isVue2) app.$mount(container.firstChild)
    else app.mount(container)
    return () => (isVue2 ? app.$destroy() : app.unmount())
  }
  const { facts, sources } = await run(program, { ...world, mount })
  faults.push(...warnings.splice(0).filter((text) => /hydrat|mismatch|not matching/i.test(text)))

  function compare(name, step, actual) {
    const expected = on2.facts[step].DOM
    if (expected === on3.facts[step].DOM && actual !== expected)
      faults.push(`${name}: ${actual}, and not ${expected}`)
  }
  compare('the server', 0, sent)
  facts.forEach(({ DOM }, step) => compare(`step ${step}`, step, DOM))
  return faults.length
    ? { faults, html, sources, given: JSON.stringify([program.start, program.steps]) }
    : undefined
}

const RUNS = runsOf(100, 20270102)

test(
  'a mixed app is rendered on the server, hydrated and updated',
  { timeout: 60_000 + RUNS.numRuns * 1000 },
  () =>
    fc.assert(
      fc.asyncProperty(
        programs,
        async (program) => void expect(await findFault(withoutErrors(program))).toBe(undefined),
      ),
      RUNS,
    ),
)

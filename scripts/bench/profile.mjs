// Where the time of one page goes: `node scripts/bench/profile.mjs List mount "moved, on 2.7"`.
// For the lifecycle, name a Vue and a variant: `node scripts/bench/profile.mjs lifecycle plugin vue2`.
// `--rows 3000` lengthens the page, and `--lines 60` the lists.
import { parseArgs } from 'node:util'
import { launchChromium } from '../lib/browser.mjs'
import { inPage } from './measure.mjs'

const { values, positionals } = parseArgs({
  options: { rows: { type: 'string' }, lines: { type: 'string', default: '30' } },
  allowPositionals: true,
})
const [page, step, setUp] = positionals
const count = Number(values.rows ?? (page === 'lifecycle' ? 1000 : 300))
const RUNS = Math.ceil(60_000 / count)

async function record(tab) {
  const session = await tab.context().newCDPSession(tab)
  const args = page === 'lifecycle' ? [step, { count, depth: 1 }] : [setUp, { page, step, count }]
  const workload = await tab.evaluateHandle((args) => globalThis.sides[0].createWorkload(...args), args)
  const repeat = (runs) =>
    workload.evaluate(async ({ run, check }, runs) => {
      for (let done = 0; done < runs; done++) await run().then(check)
    }, runs)
  await repeat(10)
  await session.send('Profiler.enable')
  await session.send('Profiler.setSamplingInterval', { interval: 100 })
  await session.send('Profiler.start')
  await repeat(RUNS)
  return (await session.send('Profiler.stop')).profile
}

/** For each function, its samples without and with those of its callees. */
function countSamples({ nodes }) {
  const byId = new Map(nodes.map((node) => [node.id, node]))
  const counts = {}
  function visit({ callFrame, hitCount = 0, children = [] }, callers) {
    const name = `${callFrame.functionName || '(anonymous)'}:${callFrame.lineNumber + 1}`
    const total = children.reduce((sum, id) => sum + visit(byId.get(id), [...callers, name]), hitCount)
    const count = (counts[name] ??= { name, own: 0, total: 0 })
    count.own += hitCount
    if (!callers.includes(name)) count.total += total
    return total
  }
  return { all: visit(nodes[0], []), functions: Object.values(counts) }
}

const browser = await launchChromium()
const profile = await inPage(browser, [setUp], record).finally(() => browser.close())
const { all, functions } = countSamples(profile)
const share = (samples) => `${((100 * samples) / all).toFixed(1)}%`.padStart(6)
console.log(
  `${((profile.endTime - profile.startTime) / 1000 / RUNS).toFixed(1)} ms a run. A mount includes its removal.`,
)
for (const kind of ['own', 'total']) {
  const top = functions.toSorted((a, b) => b[kind] - a[kind]).slice(0, Number(values.lines))
  console.log(`\n${top.map((each) => `${share(each[kind])} ${kind} ${each.name}`).join('\n')}`)
}

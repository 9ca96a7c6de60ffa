// Each measurement opens a fresh page. Functions given to `page.evaluate` run in it.
import { bundleFor } from '../lib/bundle.mjs'
import { buildSetUp, hasSetUp } from './pages/build.mjs'

const bundles = {}

/** With these, `performance.now()` has a grain of 5 µs, and not of 100. */
const ISOLATED = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
}

export async function inPage(browser, vues, use) {
  const page = await browser.newPage()
  try {
    await page.route('**', (route) => route.fulfill({ contentType: 'text/html', headers: ISOLATED }))
    await page.goto('http://localhost/')
    // The comment keeps V8 from sharing compiled code between equal scripts.
    for (const [index, vue] of vues.entries()) {
      bundles[vue] ||= await (hasSetUp(vue)
        ? buildSetUp(vue)
        : bundleFor(vue, new URL('side.mjs', import.meta.url)))
      await page.addScriptTag({ content: `${bundles[vue]}// side ${index}` })
    }
    return await use(page)
  } finally {
    await page.close()
  }
}

/** Times two sides in turn, swapping which goes first. Returns both times for each pair. */
export const timePairs = (browser, both, shape) =>
  inPage(
    browser,
    both.map(({ vue }) => vue),
    (page) =>
      page.evaluate(
        async ([both, shape]) => {
          const workloads = both.map(({ variant }, side) =>
            globalThis.sides[side].createWorkload(variant, shape),
          )
          const pairs = []
          for (let pair = 0; pair < shape.warmUp + shape.pairs; pair++) {
            const times = []
            for (const side of pair % 2 ? [0, 1] : [1, 0]) {
              // A run is all microtasks, so the browser does no layout in it. Its own work goes here.
              await new Promise((resolve) => setTimeout(resolve))
              // The sides share a heap, and one would pay for the other's garbage, in some pages at each of its turns.
              // An object leaves the young generation with its second collection.
              globalThis.gc({ type: 'minor' })
              globalThis.gc({ type: 'minor' })
              const start = performance.now()
              await workloads[side].run()
              times[side] = performance.now() - start
              await workloads[side].check?.()
            }
            pairs.push(times)
          }
          return pairs.slice(shape.warmUp)
        },
        [both, shape],
      ),
  )

/** The bytes of JavaScript heap that each mounted component keeps alive. */
export const measureHeap = (browser, { vue, variant }, shape) =>
  inPage(browser, [vue], async (page) => {
    const session = await page.context().newCDPSession(page)
    async function used() {
      await session.send('HeapProfiler.collectGarbage')
      return (await session.send('Runtime.getHeapUsage')).usedSize
    }
    const workload = await page.evaluateHandle(
      (args) => globalThis.sides[0].createWorkload(...args),
      [variant, shape],
    )
    const before = await used()
    await workload.evaluate(({ mount }) => mount())
    return ((await used()) - before) / shape.count
  })

/** For each of `counts`, samples of the microseconds per hook when a component has that many. */
export const timeHooks = (browser, vue, counts) =>
  inPage(browser, [vue], (page) =>
    page.evaluate((counts) => {
      // Every sample registers the same total, so that the clock's grain weighs on all alike.
      const total = Math.max(...counts)
      const samples = counts.map(() => [])
      for (let round = 0; round < 21; round++) {
        counts.forEach((count, index) => {
          const start = performance.now()
          for (let done = 0; done < total; done += count) globalThis.sides[0].mountWithHooks(count)
          samples[index].push(((performance.now() - start) * 1000) / total)
        })
      }
      return samples
    }, counts),
  )

// The layer's cost as a ratio to plain Vue, on production builds in Chromium.
// Arguments, if any, are patterns that pick rows: `npm run bench -- "vue2 plugin"`.
// `--long` takes more samples, and adds order 'vue2', the other libraries and the time per hook.
// `--pages 9` pools that many fresh pages for each figure, and `--margin 0.04` adds more until its margin is under that.
// `--scale 10` multiplies the components of the lifecycle, and the rows of the kit's pages.
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { launchChromium } from '../lib/browser.mjs'
import { COLLECTION_SIZES, COLLECTION_TASKS } from './collections.mjs'
import { LARGE_PAGES } from './large.mjs'
import { measureHeap, timeHooks, timePairs } from './measure.mjs'

const { values, positionals: wanted } = parseArgs({
  options: {
    long: { type: 'boolean' },
    pages: { type: 'string' },
    margin: { type: 'string' },
    scale: { type: 'string' },
  },
  allowPositionals: true,
})
const isLong = values.long

// How V8 happens to compile a page moves its ratio by a few percent, so several pages are pooled.
const PAGES = Number(values.pages ?? (isLong ? 10 : values.margin ? 6 : 3))
const MAX_PAGES = 60
const SCALE = Number(values.scale ?? 1)
const isPeer = ({ variant }) => variant.startsWith('@')
const SAMPLES = isLong ? { warmUp: 15, pairs: 50 } : { warmUp: 8, pairs: 16 }
const FEW_SAMPLES = { warmUp: 2, pairs: 4 }
const SHAPES = [1, 200].map((depth) => ({
  title: (1000 * SCALE).toLocaleString('en') + (depth > 1 ? `, ${depth} deep` : ''),
  count: 1000 * SCALE,
  depth,
  ...(SCALE > 3 ? FEW_SAMPLES : SAMPLES),
}))
const rowsOf = (vue, variants) => variants.map((variant) => ({ vue, variant }))
const ROWS = [
  // Plain against itself shows the noise.
  ...rowsOf('vue2', ['plain', 'wrapped', 'plugin', 'plugin and Vue3Timing', '@vue-bridge/runtime']),
  ...rowsOf('vue3', ['plain', 'wrapped', 'plugin', "wrapped, order 'vue2'", "plugin, order 'vue2'"]),
  ...rowsOf('vue3', ['@vue-bridge/runtime', '@vue/compat']),
]

function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** Half the width of a 95% bootstrap interval of the median, from resampling whole pages. */
function marginOf(pages) {
  const resample = () => pages.flatMap(() => pages[Math.floor(Math.random() * pages.length)])
  const medians = Array.from({ length: 1000 }, () => median(resample())).sort((a, b) => a - b)
  return (medians[974] - medians[25]) / 2
}

const sideOf = (row) =>
  row.variant === '@vue/compat' && row.vue === 'vue3' ? { vue: 'compat', variant: 'plain' } : row

/** The median ratio of all pairs, and its margin. */
async function ratioOf(browser, row, shape) {
  const pages = []
  const least = shape.pages ?? (isPeer(row) ? PAGES / 2 : PAGES)
  const isTooWide = () =>
    values.margin && pages.length < MAX_PAGES && marginOf(pages) >= Number(values.margin)
  for (let page = 0; page < least || isTooWide(); page++) {
    // Which side loads first alternates too.
    const inTurn = (pair) => (page % 2 ? pair.toReversed() : pair)
    const pairs = await timePairs(
      browser,
      inTurn([{ vue: row.against ?? row.vue, variant: 'plain' }, sideOf(row)]),
      shape,
    )
    pages.push(pairs.map(inTurn).map(([plain, other]) => other / plain))
  }
  const ratio = median(pages.flat()).toFixed(2)
  return pages.length > 1 ? `${ratio} ± ${marginOf(pages).toFixed(2)}` : ratio
}

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`)
function printHead(title, ...cells) {
  console.log(`\n${title}\n`)
  printRow(...cells)
  printRow(...cells.map(() => '---'))
}

const isWanted = (name) => !wanted.length || wanted.some((pattern) => RegExp(pattern).test(name))
const rows = ROWS.filter(
  (row) =>
    (isLong || ['plain', 'wrapped', 'plugin', 'plugin and Vue3Timing'].includes(row.variant)) &&
    isWanted(`${row.vue} ${row.variant}`),
)

const KIT_SET_UPS = ['moved, on 2.7', 'on Vue 3, with the old kit']
const KIT_PAGES = {
  Table: [...KIT_SET_UPS, '@vue/compat'],
  List: [...KIT_SET_UPS, '@vue/compat'],
  Form: [...KIT_SET_UPS, '@vue/compat'],
  Rows: ['moved, on 2.7', 'plain Vue 3', '@vue/compat'],
}

async function printPages(browser) {
  const count = 300 * SCALE
  const sides = Object.entries(KIT_PAGES)
    .flatMap(([page, setUps]) => setUps.map((setUp) => ({ page, setUp })))
    .filter(({ page, setUp }) => isWanted(`pages ${page} ${setUp}`))
  if (!sides.length) return
  printHead(
    `Pages of ${count} rows, as a ratio to plain 2.7`,
    'Page',
    'Set-up',
    'Mount',
    'Update all rows',
    'Update one row',
  )
  const samples = SCALE > 3 ? FEW_SAMPLES : { warmUp: 8, pairs: 16 }
  const ofLayer = []
  for (const { page, setUp } of sides) {
    const ratios = []
    for (const step of ['mount', 'all', 'one']) {
      const ratio = ratioOf(
        browser,
        { vue: setUp, variant: setUp, against: 'plain 2.7' },
        { page, step, count, ...samples },
      )
      ratios.push(await (setUp === '@vue/compat' ? ratio.catch(() => 'fails') : ratio))
    }
    printRow(page, setUp, ...ratios)
    if (KIT_SET_UPS.includes(setUp)) ofLayer.push(...ratios.map(parseFloat))
  }
  if (!ofLayer.length) return
  const mean = ofLayer.reduce((product, ratio) => product * ratio ** (1 / ofLayer.length), 1)
  console.log(`\nThe geometric mean of this package's ${ofLayer.length} figures is ${mean.toFixed(2)}.`)
}

const browser = await launchChromium('--js-flags=--expose-gc')
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} x ${cpus()[0].model}`)
  if (rows.length) {
    const columns = [...SHAPES.map(({ title }) => title), 'Heap per instance']
    printHead('Time as a ratio to plain Vue', 'Vue', 'Variant', ...columns)
  }
  for (const row of rows) {
    const ratios = []
    for (const shape of SHAPES) ratios.push(await ratioOf(browser, row, shape))
    const heap = await measureHeap(browser, sideOf(row), { count: isLong ? 10_000 : 3000, depth: 1 })
    printRow(row.vue, row.variant, ...ratios, `${(heap / 1000).toFixed(2)} kB`)
  }

  if (isWanted('large')) {
    const sides = [
      ...rowsOf('vue2', ['plugin']),
      ...rowsOf('vue3', isLong ? ['plugin', "plugin, order 'vue2'"] : ['plugin']),
    ]
    printHead(
      'Large pages, as a ratio to plain Vue',
      'Page',
      ...sides.map(({ vue, variant }) => `${vue} ${variant}`),
    )
    for (const page in LARGE_PAGES) {
      // The re-renders take a few milliseconds, and the others about a second.
      const samples = page.includes('re-renders') ? { warmUp: 20, pairs: 40 } : { warmUp: 1, pairs: 4 }
      const ratios = []
      for (const side of sides)
        ratios.push(await ratioOf(browser, side, { page, pages: Math.ceil(PAGES / 3), ...samples }))
      printRow(page, ...ratios)
    }
  }

  if (isWanted('render')) {
    printHead(
      '1,000 components of vue-lockstep/vue on 2.7, as a ratio to native ones',
      'In the host',
      'Mount',
      'Update',
    )
    const limit = { vue: 'vue3', variant: 'plain Vue 3, the limit', against: 'vue2' }
    for (const side of [limit, ...rowsOf('vue2', ['one toHost around the list', 'toHost on each row'])]) {
      const ratios = []
      for (const step of ['mount', 'update'])
        ratios.push(await ratioOf(browser, side, { count: 1000, step, ...SAMPLES }))
      printRow(side.variant, ...ratios)
    }
  }

  await printPages(browser)

  if (isWanted('collections')) {
    const sizes = COLLECTION_SIZES.map((size) => size.toLocaleString('en'))
    printHead('Reactive collections on 2.7, as a ratio to @vue/reactivity', 'Task', ...sizes)
    const side = { vue: 'vue2', variant: 'plain', against: 'vue3' }
    for (const task in COLLECTION_TASKS) {
      const ratios = []
      for (const size of COLLECTION_SIZES)
        ratios.push(await ratioOf(browser, side, { task, size, warmUp: 3, pairs: 6 }))
      printRow(task, ...ratios)
    }
  }

  if (isWanted('table')) {
    printHead('1,000 rows with a Vue 2 button, as a ratio to plain 2.7', 'In a Vue 3 app', 'Mount', 'Update')
    for (const side of rowsOf('vue3', ['fromVue2', '@vue/compat'])) {
      const ratios = []
      for (const step of ['mount', 'update'])
        ratios.push(
          await ratioOf(
            browser,
            { ...side, against: 'vue2' },
            { count: 1000, step, isTable: true, ...SAMPLES },
          ),
        )
      printRow(side.variant, ...ratios)
    }
  }

  if (isLong && isWanted('hooks')) {
    const counts = [1000, 10_000, 100_000]
    printHead(
      'Microseconds per hook, to register that many on one component and mount it',
      'Vue',
      ...counts.map((count) => count.toLocaleString('en')),
    )
    for (const vue of ['vue2', 'vue3']) {
      printRow(vue, ...(await timeHooks(browser, vue, counts)).map((samples) => median(samples).toFixed(2)))
    }
  }
} finally {
  await browser.close()
}

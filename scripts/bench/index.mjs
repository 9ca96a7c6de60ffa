// The layer's cost as a ratio to plain Vue, on production builds.
// Arguments, if any, pick rows by their start: `npm run bench -- vue2`.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { median } from './workload.mjs'

// A small run sees a collection or none, which moves its time by a third; a large young generation
// keeps most runs clear of one. A run of 10,000 sees many, and is steadier with V8's defaults.
const ROOMY = ['--min-semi-space-size=256', '--max-semi-space-size=256']
// How V8 happens to compile one process moves its ratio by a few percent, so several are pooled.
const SHAPES = [
  { count: 1000, depth: 1, pairs: 41, processes: 3, flags: ROOMY },
  { count: 10_000, depth: 1, pairs: 7, processes: 2 },
  { count: 1000, depth: 200, pairs: 41, processes: 3, flags: ROOMY },
]
const COMMON = ['plain', 'wrapped', 'plugin', '@vue-bridge/runtime']
const ROWS = [
  ...COMMON.map((variant) => ({ vue: 'vue2', variant })),
  ...[...COMMON, "plugin, order 'vue2'", '@vue/compat'].map((variant) => ({ vue: 'vue3', variant })),
]

function inProcess(file, task) {
  const script = fileURLToPath(new URL(file, import.meta.url))
  const env = { ...process.env, NODE_ENV: 'production' }
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', ...(task.flags || []), script, JSON.stringify(task)], {
      env,
    }),
  )
}

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`)
const wanted = process.argv.slice(2)
const isWanted = (name) => !wanted.length || wanted.some((start) => name.startsWith(start))

console.log(`Node ${process.version}, jsdom, ${cpus().length} x ${cpus()[0].model}\n`)
printRow('Vue', 'Variant', '1,000', '10,000', '1,000, 200 deep', 'Heap per instance')
printRow(...Array(6).fill('---'))
for (const { vue, variant } of ROWS.filter((row) => isWanted(`${row.vue} ${row.variant}`))) {
  const ratios = SHAPES.map((shape) => {
    const pairs = Array.from({ length: shape.processes }, () =>
      inProcess('worker.mjs', { vue, variant, ...shape }),
    )
    return `${median(pairs.flat()).toFixed(2)}×`
  })
  const heap = inProcess('worker.mjs', { vue, variant, ...SHAPES[1], heap: true })
  printRow(vue, variant, ...ratios, `${(heap / 1000).toFixed(1)} kB`)
}

if (isWanted('hooks')) {
  console.log('\nMicroseconds per hook, to register that many on one component and mount it\n')
  const counts = [1000, 10_000, 100_000]
  printRow('Vue', ...counts.map((count) => count.toLocaleString('en')))
  printRow(...Array(4).fill('---'))
  for (const vue of ['vue2', 'vue3'])
    printRow(vue, ...inProcess('many-hooks.mjs', { vue, counts }).map((time) => time.toFixed(2)))
}

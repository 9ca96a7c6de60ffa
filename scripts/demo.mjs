// One component on real Vue 2.7 and real Vue 3, without the layer and with it.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { diffTraces } from 'vue-lockstep/testing'

const worker = fileURLToPath(new URL('demo-worker.mjs', import.meta.url))
const [vue2, vue3] = ['vue2', 'vue3'].map((vue) =>
  JSON.parse(
    execFileSync(process.execPath, [worker, vue], { env: { ...process.env, NODE_ENV: 'development' } }),
  ),
)
const compare = (way) =>
  diffTraces(vue2[way], vue3[way], { labels: [`Vue ${vue2.version}`, `Vue ${vue3.version}`] })

console.log('One component mixes Options and Composition hooks, and spells its teardown')
console.log('`beforeDestroy` (Vue 2) and `unmounted` (Vue 3). It mounts, updates and unmounts.')
console.log(`\nPlain Vue\n\n${compare('plain')}`)

const withLayer = compare('lockstep')
console.log(`\nWith vue-lockstep\n\n${withLayer}\n`)
if (withLayer.identical && withLayer.rows.length) {
  console.log(`Identical: the same ${withLayer.rows.length} steps, once each, in the same order.`)
} else {
  console.error('The traces differ.')
  process.exitCode = 1
}

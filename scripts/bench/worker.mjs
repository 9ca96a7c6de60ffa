// Measures one way of running components against plain Vue, in one process. Prints JSON.
import { installDom, loadVue, require } from '../lib/environment.mjs'
import { createRuntime } from '../lib/runtime.mjs'
import { createWorkload, measureHeap, measurePairs, median } from './workload.mjs'

const { vue, variant, count, depth, pairs } = JSON.parse(process.argv[2])
installDom()
const runtime = loadVue(vue)
const { lockstep } = runtime

const VARIANTS = {
  // Plain against itself shows the noise.
  plain: () => ({}),
  wrapped: () => ({ wrap: lockstep.defineComponent, hooks: lockstep }),
  plugin: () => ({ plugin: [lockstep.LockstepPlugin] }),
  "wrapped, order 'vue2'": () => ({
    wrap: (options) => lockstep.withLockstep(options, { order: 'vue2' }),
    hooks: lockstep,
  }),
  "plugin, order 'vue2'": () => ({ plugin: [lockstep.LockstepPlugin, { order: 'vue2' }] }),
  '@vue-bridge/runtime': () => ({
    wrap: require(`../../node_modules/@vue-bridge/runtime/dist-${vue}/index.cjs.js`).defineComponent,
  }),
  '@vue/compat': () => {
    const compat = require('@vue/compat')
    compat.configureCompat({ RENDER_FUNCTION: false })
    return { runtime: createRuntime(compat) }
  },
}

const shape = { count, depth }
const plain = createWorkload({ runtime }, shape)
const other = createWorkload({ runtime, ...VARIANTS[variant]() }, shape)
const times = await measurePairs(plain, other, pairs)
console.log(
  JSON.stringify({
    plainMs: median(times.map(([plain]) => plain)),
    ratio: median(times.map(([plain, other]) => other / plain)),
    plainHeap: await measureHeap(plain),
    heap: await measureHeap(other),
  }),
)

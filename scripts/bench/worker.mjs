// Measures one way of running components against plain Vue, in one process. Prints the
// ratio of their times in each pair or, with `heap`, the bytes per instance.
import { installDom, loadVue, require } from '../lib/environment.mjs'
import { createRuntime } from '../lib/runtime.mjs'
import { createWorkload, measureHeap, measurePairs } from './workload.mjs'

const { vue, variant, count, depth, pairs, heap } = JSON.parse(process.argv[2])
installDom()
const runtime = loadVue(vue)
const { lockstep } = runtime

const VARIANTS = {
  // Plain against itself shows the noise.
  plain: () => ({}),
  wrapped: () => ({ wrap: lockstep.defineComponent, hooks: lockstep }),
  plugin: () => ({ plugin: [lockstep.LockstepPlugin] }),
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
const workload = createWorkload({ runtime, ...VARIANTS[variant]() }, shape)
if (heap) {
  console.log(await measureHeap(workload))
} else {
  const times = await measurePairs(createWorkload({ runtime }, shape), workload, pairs)
  console.log(JSON.stringify(times.map(([plain, other]) => other / plain)))
}

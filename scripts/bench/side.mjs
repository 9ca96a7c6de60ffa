// Runs in the page, once for each side of a pair. A side has a Vue of its own,
// so that the JIT compiles plain Vue without ever having seen the layer.
import * as bridge from '@vue-bridge/runtime'
import * as Vue from 'vue'
import * as lockstep from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import * as portable from 'vue-lockstep/vue'
import { fromVue2 } from 'vue-lockstep/vue2'
import { createRuntime } from '../lib/runtime.mjs'
import { createCollectionWorkload } from './collections.mjs'
import { createComponentsWorkload } from './components.mjs'
import { LARGE_PAGES } from './large.mjs'
import { createTableWorkload } from './table.mjs'
import { createWorkload, mountWithHooks } from './workload.mjs'

// Copies, since a bundler's namespace has a getter for each export.
const runtime = createRuntime({ ...Vue })
runtime.Vue.configureCompat?.({ RENDER_FUNCTION: false })

const VARIANTS = {
  wrapped: { wrap: lockstep.defineComponent, hooks: { ...lockstep } },
  "wrapped, order 'vue2'": {
    wrap: (options) => lockstep.withLockstep(options, { order: 'vue2' }),
    hooks: { ...lockstep },
  },
  plugin: { plugin: [lockstep.LockstepPlugin] },
  "plugin, order 'vue2'": { plugin: [lockstep.LockstepPlugin, { order: 'vue2' }] },
  'plugin and Vue3Timing': {
    plugin: [{ install: (app) => app.use(lockstep.LockstepPlugin).use(Vue3Timing) }],
  },
  'one toHost around the list': { portable: { ...portable } },
  'toHost on each row': { portable: { ...portable }, isEachHosted: true },
  fromVue2: { fromVue2 },
  '@vue-bridge/runtime': { wrap: bridge.defineComponent },
}

globalThis.sides ||= []
globalThis.sides.push({
  createWorkload(variant, shape) {
    if (shape.task) return createCollectionWorkload({ ...portable }, shape)
    if (shape.isTable) return createTableWorkload({ runtime, ...VARIANTS[variant] }, shape)
    const create = shape.step ? createComponentsWorkload : (LARGE_PAGES[shape.page] ?? createWorkload)
    return create({ runtime, ...VARIANTS[variant] }, shape)
  },
  mountWithHooks: (count) => mountWithHooks(runtime, lockstep.onMounted, count),
})

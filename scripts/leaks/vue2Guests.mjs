// Mounts and unmounts 2,000 components of Vue 2, each with one of the app's inside, and checks that none remains.
import { setImmediate as nextTask, setTimeout as sleep } from 'node:timers/promises'
import { createChecklist } from '../lib/checklist.mjs'
import { installDom, loadVue, require } from '../lib/environment.mjs'

const [COUNT, BATCH] = [2000, 250]

installDom()
const { h, Vue: host, createApp } = loadVue(process.argv[2])
const { fromVue2, Vue } = require('vue-lockstep/vue2')

const instances = []
function created() {
  instances.push(new WeakRef(this))
}
// State of both sides that outlives the components.
const [ours, theirs] = [host.ref(0), Vue.observable({ n: 0 })]
const Own = { created, render: () => h('i', null, `${theirs.n}`) }
const Guest = fromVue2({
  created,
  computed: { sum: () => ours.value + theirs.n },
  watch: { sum() {} },
  render(create) {
    return create('p', [this.sum, this.$slots.default])
  },
})

const size = host.ref(0)
const rows = () => Array.from({ length: size.value }, (_, key) => h(Guest, { key }, [h(Own)]))
createApp({ render: () => h('div', { id: ours.value }, rows()) }).mount(document.body)

const set = (state, value) => ((state.value = value), nextTask())
for (let done = 0; done < COUNT; done += BATCH) {
  await set(size, BATCH)
  await set(ours, ++theirs.n)
  await set(size, 0)
}
// Vue remembers the outgoing tree until the next render, and Vue 3 buffers events for its devtools for three seconds.
await set(ours, -1)
await sleep(3100)
for (let round = 0; round < 3; round++) {
  await nextTask()
  globalThis.gc()
}

const { verify, finish } = createChecklist()
const alive = instances.filter((instance) => instance.deref()).length
verify(
  instances.length === 2 * COUNT && !alive,
  `Vue ${host.version}: ${alive} of ${instances.length} instances remain`,
)
finish()

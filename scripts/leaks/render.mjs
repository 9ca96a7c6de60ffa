// Mounts and unmounts 5,000 components of `vue-lockstep/vue` in a host that stays, and checks that nothing of them remains.
import { setImmediate as nextTask } from 'node:timers/promises'
import { createChecklist } from '../lib/checklist.mjs'
import { installDom, loadVue, require } from '../lib/environment.mjs'

const [COUNT, BATCH] = [5000, 250]

installDom()
const host = loadVue(process.argv[2])
const Vue = require('vue-lockstep/vue')
const { h } = Vue

const watched = { instances: [], elements: [], listeners: [] }
const watchFor = (kind, value) => (watched[kind].push(new WeakRef(value)), value)
// State of both sides that outlives the components.
const [ours, theirs] = [Vue.reactive({ n: 0, byId: new Map() }), host.Vue.ref(0)]
const target = document.body.appendChild(document.createElement('div'))

const Legacy = Vue.fromHost({
  created() {
    watchFor('instances', this)
  },
  render: () => host.h('u', null, `${ours.n}`),
})
const Page = { render: () => h('s', ours.n) }

const Item = Vue.toHost({
  setup(_, { slots }) {
    const self = watchFor('instances', Vue.getCurrentInstance())
    const sum = Vue.computed(() => ours.n + theirs.value + (ours.byId.get(self.uid) ?? 0))
    Vue.watch(sum, () => self)
    Vue.watchPostEffect(() => ours.n + self.uid)
    Vue.onUnmounted(() => sum.value)
    const onClick = watchFor('listeners', () => self)
    const ref = (el) => el && watchFor('elements', el)
    return () => [
      h(Vue.Teleport, { to: target }, [
        h(Vue.Transition, { css: false }, () => h('p', { onClick, ref }, sum.value)),
      ]),
      h(Vue.KeepAlive, [h(Page, { key: ours.n })]),
      h(Legacy),
      slots.default(),
    ]
  },
})

const [size, tick] = [host.Vue.ref(0), host.Vue.ref(0)]
const rows = () => Array.from({ length: size.value }, (_, key) => host.h(Item, { key }, [host.h('i')]))
host.createApp({ render: () => host.h('div', { id: tick.value }, rows()) }).mount(document.body)

const set = (state, value) => ((state.value = value), host.Vue.nextTick())
let mostTeleported = 0
for (let done = 0; done < COUNT; done += BATCH) {
  await set(size, BATCH)
  ours.n++
  await set(theirs, theirs.value + 1)
  mostTeleported = Math.max(mostTeleported, target.children.length)
  await set(size, 0)
}
// Vue remembers the outgoing tree until the next render, and Vue 3 buffers events for its devtools for three seconds.
await set(tick, 1)
await new Promise((resolve) => setTimeout(resolve, host.isVue2 ? 0 : 3100))
for (let round = 0; round < 3; round++) {
  await nextTask()
  globalThis.gc()
}

const { verify, finish } = createChecklist()
verify(mostTeleported === BATCH, `Vue ${host.version}: ${mostTeleported} elements were teleported at a time`)
verify(!target.childNodes.length, `${target.childNodes.length} teleported nodes remain`)
for (const [kind, references] of Object.entries(watched)) {
  const alive = references.filter((reference) => reference.deref()).length
  verify(references.length >= COUNT && !alive, `${alive} of ${references.length} ${kind} remain`)
}
finish()
process.exit()

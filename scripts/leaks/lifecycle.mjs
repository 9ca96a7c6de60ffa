// Mounts and unmounts 10,000 components that use every export, and checks that nothing of them remains.
// Run with `--expose-gc`, and `vue2` or `vue3`.
import { getEventListeners, setMaxListeners } from 'node:events'
import { setImmediate as nextTask } from 'node:timers/promises'
import { createChecklist } from '../lib/checklist.mjs'
import { installDom, loadVue } from '../lib/environment.mjs'

const COUNT = 10_000

installDom()
const { Vue, version, h, keepAlive, createApp, lockstep: exports } = loadVue(process.argv[2])
const unused = new Set(Object.keys(exports))
const lockstep = new Proxy(exports, { get: (target, name) => (unused.delete(name), target[name]) })

const { isVue2, isVue3 } = lockstep

const countTimers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length
const page = new EventTarget()
setMaxListeners(0, page)
const countListeners = () => getEventListeners(page, 'ping').length
const shared = Vue.ref(0)
const instances = []
const callbacks = []

const directive = lockstep.defineDirective({
  mounted: (el) => page.addEventListener('ping', (el.onPing = () => el)),
  unbind: (el) => page.removeEventListener('ping', el.onPing),
})
const withDirective = () =>
  isVue2
    ? Vue.h('p', { directives: [{ name: 'listen' }] }, shared.value)
    : Vue.withDirectives(h('p', null, shared.value), [[directive]])

const Item = lockstep.defineComponent({
  directives: { listen: directive },
  mixins: [lockstep.withLockstep({ beforeCreate() {}, beforeDestroy() {} })],
  setup() {
    const self = Vue.getCurrentInstance().proxy
    const touch = () => void self.$el
    instances.push(new WeakRef(self))
    for (const name of Object.keys(exports).filter((name) => name.startsWith('on'))) lockstep[name](touch)
    for (const name of ['whileMounted', 'whileActive']) {
      lockstep[name]((signal) => {
        const timer = setInterval(touch, 60_000)
        // Not the `signal` option: with that, Node's EventTarget keeps its latest listener for good.
        const onPing = () => touch()
        page.addEventListener('ping', onPing)
        signal.addEventListener('abort', () => page.removeEventListener('ping', onPing))
        Vue.watch(shared, touch)
        return () => clearInterval(timer)
      })
    }
    lockstep.useOnMounted(touch)
    lockstep.useOnUpdated(touch, { debounce: 60_000 })
    lockstep.useUnmounted(touch)
    lockstep.useLifecycleState()
    lockstep.useErrorBoundary({ onError: touch })
    lockstep.interruptReactive(touch)
    // A pause that never ends, begun after the update.
    const interrupt = lockstep.useInterruptReactive()
    lockstep.onUpdated(() => void interrupt(() => new Promise(() => {})))
  },
  mounted() {
    this.$once('hook:beforeDestroy', () => this.$el)
  },
  render: withDirective,
})

// The parent stays mounted throughout, and is kept alive, so that it holds copies of its children's hooks.
const [size, tick] = [Vue.ref(0), Vue.ref(0)]
const List = {
  setup() {
    // A stopped hook of a living component must let go of its callback, though `stop` is kept.
    const callback = () => {}
    callbacks.push({ callback: new WeakRef(callback), stop: lockstep.onUpdated(callback) })
  },
  render: () =>
    h(
      'div',
      { id: tick.value },
      Array.from({ length: size.value }, (_, key) => h(Item, { key })),
    ),
}
const app = createApp({ render: () => h('div', null, [keepAlive(h(List))]) })
app.host.use(lockstep.LockstepPlugin, { report: true })
app.mount(document.body)
callbacks[0].stop()

const set = (state, value) => ((state.value = value), Vue.nextTick())
const timersAtStart = countTimers()
const { verify, finish } = createChecklist()

const BATCH = 500
let [mostTimers, mostListeners] = [0, 0]
for (let done = 0; done < COUNT; done += BATCH) {
  await set(size, BATCH)
  await set(shared, shared.value + 1)
  mostTimers = Math.max(mostTimers, countTimers() - timersAtStart)
  mostListeners = Math.max(mostListeners, countListeners())
  await set(size, 0)
}
// Vue remembers the outgoing tree until the next render.
await set(tick, 1)
lockstep.formatMigrationReport(lockstep.getMigrationReport())

// Vue 3's development build buffers events for its devtools for three seconds.
await new Promise((resolve) => setTimeout(resolve, isVue3 ? 3100 : 0))
for (let round = 0; round < 3; round++) {
  await nextTask()
  globalThis.gc()
}

const alive = instances.filter((instance) => instance.deref()).length
verify(!unused.size, `Vue ${version}: every export was used ${[...unused].join(', ')}`)
verify(
  mostTimers === 3 * BATCH && mostListeners === 3 * BATCH,
  `${BATCH} components held ${mostTimers} timers and ${mostListeners} listeners`,
)
verify(countTimers() <= timersAtStart, `${countTimers()} timers remain`)
verify(!countListeners(), `${countListeners()} listeners remain`)
verify(instances.length === COUNT && !alive, `${alive} of ${instances.length} instances remain`)
verify(!callbacks[0].callback.deref(), 'a stopped callback is collected')
finish()
process.exit()

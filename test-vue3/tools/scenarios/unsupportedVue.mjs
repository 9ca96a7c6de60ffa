// Uses one entry of the built package on the given builds of Vue, and prints each error that an app would see.
import { installDom, loadVue, require } from '../../../scripts/lib/environment.mjs'

const { major, use, builds } = JSON.parse(process.argv[2])

installDom()
for (const [name, file] of Object.entries(builds)) {
  require(file)
  require.cache[require.resolve(name)] = require.cache[file]
}
// An error in an import ends the process.
const { lockstep, createApp, h } = loadVue(major)
const { Vue3Timing } = require('vue-lockstep/timing')
const vue3 = require('vue-lockstep/vue')
const { fromVue2 } = require('vue-lockstep/vue2')

const errors = []
const record = (error) => errors.push(String(error))
const render = (createElement) => (major === 'vue2' ? createElement : h)('p')

function mount(root, ...plugins) {
  const app = createApp(root)
  app.onError(record)
  for (const plugin of plugins) app.host.use(plugin)
  app.mount(document.createElement('div'))
  app.unmount()
}

const USES = {
  onMounted: () => mount({ render, setup: () => void lockstep.onMounted(() => {}) }),
  defineComponent: () => mount(lockstep.defineComponent({ render, beforeCreate() {}, beforeUnmount() {} })),
  LockstepPlugin: () => mount({ render, beforeUnmount() {} }, lockstep.LockstepPlugin),
  Vue3Timing: () => mount({ render }, lockstep.LockstepPlugin, Vue3Timing),
  ref: () => vue3.ref(0).value,
  toHost: () => mount(vue3.toHost({ render: () => vue3.h('p') })),
  fromVue2: () => mount(fromVue2({ render: (createElement) => createElement('p') })),
}

try {
  USES[use]()
} catch (error) {
  record(error)
}
console.log(JSON.stringify(errors))

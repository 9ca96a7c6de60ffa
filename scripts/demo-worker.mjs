// Runs the demo's component on one Vue, with the built package. Prints its traces as JSON.
import { installDom, loadVue, require } from './lib/environment.mjs'

installDom()
const { Vue, version, h, createApp, lockstep } = loadVue(process.argv[2])
const { traceLifecycle } = require('vue-lockstep/testing')

async function traceOf(define) {
  const count = Vue.ref(0)
  const Counter = define({
    name: 'Counter',
    setup() {
      Vue.onMounted(() => {})
      Vue.onUpdated(() => {})
      Vue.onBeforeUnmount(() => {})
      Vue.onUnmounted(() => {})
    },
    beforeCreate() {},
    mounted() {},
    updated() {},
    beforeDestroy() {},
    unmounted() {},
    render: () => h('p', null, `${count.value}`),
  })

  const trace = traceLifecycle()
  const app = createApp(Counter)
  app.host.use(trace)
  app.mount(document.body)
  count.value++
  await Vue.nextTick()
  app.unmount()
  return trace.entries
}

const plain = await traceOf((options) => options)
console.log(JSON.stringify({ version, plain, lockstep: await traceOf(lockstep.defineComponent) }))

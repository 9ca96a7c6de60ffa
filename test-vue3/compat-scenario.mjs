// Prints, as JSON, the hooks that run on @vue/compat with each way of using the layer.
import { installDom, loadVue } from '../scripts/lib/environment.mjs'

installDom()
const { Vue, lockstep } = loadVue('compat')
const mode = Number(process.argv[2])
Vue.configureCompat({ MODE: mode, RENDER_FUNCTION: false })
console.warn = console.error = () => {} // Deprecation notices.

async function trace({ wrap = (definition) => definition, plugin } = {}) {
  const log = []
  const hook = (name) => () => void log.push(name)
  const count = Vue.ref(0)
  const Child = wrap({
    mixins: [{ beforeDestroy: hook('mixin beforeDestroy') }],
    directives: {
      x: Object.fromEntries(['bind', 'inserted', 'update', 'unbind'].map((name) => [name, hook(name)])),
    },
    setup: () => ({ count }),
    created() {
      if (mode === 2) this.$once('hook:beforeDestroy', hook('$once'))
    },
    beforeUnmount: hook('beforeUnmount'),
    destroyed: hook('destroyed'),
    template: '<p v-x>{{ count }}</p>',
  })
  const app = Vue.createApp({
    components: { Child },
    methods: { note: hook('@hook:mounted') },
    template: '<Child @hook:mounted="note" />',
  })
  if (plugin) app.use(lockstep.LockstepPlugin)
  app.mount(document.createElement('div'))
  count.value++
  await Vue.nextTick()
  app.unmount()
  return log
}

const traces = {
  plain: await trace(),
  plugin: await trace({ plugin: true }),
  wrapped: await trace({ wrap: lockstep.defineComponent }),
  'wrapped, plugin': await trace({ wrap: lockstep.defineComponent, plugin: true }),
}
if (mode === 2) {
  Vue.use(lockstep.LockstepPlugin)
  traces['Vue.use'] = await trace({ plugin: true })
}
console.log(JSON.stringify(traces))

// Prints, as JSON, the microseconds per hook for each number of hooks on one component.
import { installDom, loadVue } from '../lib/environment.mjs'
import { median } from './workload.mjs'

const { vue, counts } = JSON.parse(process.argv[2])
installDom()
const { h, createApp, lockstep } = loadVue(vue)

function timePerHook(count) {
  let calls = 0
  const hook = () => calls++
  const app = createApp({
    setup() {
      for (let i = 0; i < count; i++) lockstep.onMounted(hook)
      return () => h('p')
    },
    mounted() {},
  })
  globalThis.gc()
  const start = performance.now()
  app.mount(document.createElement('div'))
  const elapsed = performance.now() - start
  if (calls !== count) throw new Error(`${calls} of ${count} hooks ran`)
  app.unmount()
  return (elapsed * 1000) / count
}

timePerHook(Math.max(...counts))
console.log(
  JSON.stringify(counts.map((count) => median(Array.from({ length: 9 }, () => timePerHook(count))))),
)

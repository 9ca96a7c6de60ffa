// What a program runs on: one plain Vue, or both majors in an app of the suite's own.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import * as vue3 from 'vue-lockstep/vue'
import { fromVue2, fromVue3, Vue as vue2 } from 'vue-lockstep/vue2'
import { createRuntime } from '../../../scripts/lib/runtime.mjs'
import { isVue2, runtime } from '../../support'
import { oracles } from '../../support/oracles'

const vue2File = createRequire(import.meta.url).resolve('vue2/dist/vue.runtime.js')
const evaluateVue2 = new Function('module', 'exports', readFileSync(vue2File, 'utf8'))

/** A copy of its own for each program, since an error that leaves Vue 2's patch stops its queue for good. */
function loadPlainVue2() {
  const module = {}
  evaluateVue2(module, {})
  Object.assign(module.exports.config, { productionTip: false, devtools: false })
  return createRuntime(module.exports)
}

let plainVue3 = oracles.vue3

/** An error that leaves one of Vue 3's post jobs stops that queue for good. The next program then gets a new copy. */
export async function replaceVue3IfStuck() {
  let isStuck = true
  plainVue3.Vue.queuePostFlushCb(() => (isStuck = false))
  await new Promise((resolve) => setImmediate(resolve))
  if (!isStuck) return false
  const file = createRequire(import.meta.url).resolve('@vue/runtime-dom/dist/runtime-dom.global.js')
  plainVue3 = createRuntime(new Function(`${readFileSync(file, 'utf8')}\nreturn VueRuntimeDOM`)())
  return true
}

const mountWith =
  ({ createApp }, plugins = []) =>
  (root, container, onError) => {
    const app = createApp(root)
    for (const plugin of plugins) app.host.use(plugin)
    app.onError(onError)
    app.mount(container)
    return app.unmount
  }

const plain = (major, on) => ({
  hostMajor: major,
  majorOf: () => major,
  [`vue${major}`]: on.Vue,
  mount: mountWith(on),
})

export const mixed = (plugins) => ({
  ...{ vue2, vue3, hostMajor: isVue2 ? 2 : 3 },
  majorOf: (major) => major,
  cross: (component, major) => (major === 2 ? fromVue2(component) : fromVue3(component)),
  mount: mountWith(runtime, plugins),
})

export const onPlainVue2 = () => plain(2, loadPlainVue2())
export const onPlainVue3 = () => plain(3, plainVue3)

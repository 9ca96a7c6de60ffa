import * as Vue from 'vue'
import { createRuntime } from '../../scripts/lib/runtime.mjs'

export { expectLogged, expectRejected, expectWarning, isDev, warnings } from './warnings'

export const runtime = createRuntime(Vue)
export const { h, keepAlive, isVue2 } = runtime

/** The options that render `source`, on the suite's major. */
export const template = (source) => globalThis.suite.template(source)

/** Picks the value for the running major, where the two are meant to differ. */
export const byMajor = ({ vue2, vue3 }) => (isVue2 ? vue2 : vue3)

/** Waits until Vue and all settled promises have nothing left to do. */
export async function settle() {
  for (let i = 0; i < 8; i++) await Vue.nextTick()
}

export const empty = () => h('i')

const logs = []

/** A list of calls. `log.hook('a')` is a function that adds `'a'`; `log.take()` empties the list. */
export function createLog() {
  const calls = []
  logs.push(calls)
  return {
    add: (text) => void calls.push(text),
    hook: (text) => () => void calls.push(text),
    take: () => calls.splice(0),
  }
}

export const fail = (message) => () => {
  throw new Error(message)
}

export function deferred() {
  const result = {}
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }))
  return result
}

const mounted = new Set()

/**
 * Mounts `root` as the root of a new app, in the document. `use` lists plugins, each
 * alone or with its options. With `catchErrors`, `errors` collects what reaches the app's handler.
 */
export function mountRoot(root, { use = [], prepare, catchErrors, on = runtime } = {}) {
  const app = on.createApp(root)
  for (const plugin of use) app.host.use(...[plugin].flat())
  prepare?.(app.host)
  const errors = []
  if (catchErrors)
    app.onError((error, _vm, info) => errors.push(catchErrors === 'info' ? info : error.message))

  const el = document.body.appendChild(document.createElement('div'))
  const unmount = () => {
    if (!mounted.delete(unmount)) return
    app.unmount()
    el.remove()
  }
  const vm = app.mount(el)
  mounted.add(unmount)
  return { vm, el, errors, unmount, host: app.host }
}

/** Mounts `component` under a plain parent. `remove()` takes it out, as a `v-if` would. */
export function mountChild(component, { props = () => ({}), parent, ...options } = {}) {
  const { h, Vue } = options.on || runtime
  const shown = Vue.ref(true)
  const render = () => h('div', null, [shown.value ? h(component, { ref: 'child', ...props() }) : h('hr')])
  const app = mountRoot({ render, ...parent }, options)
  const remove = async () => {
    shown.value = false
    await Vue.nextTick()
    await settle()
  }
  return { ...app, parent: app.vm, vm: app.vm.$refs.child, remove }
}

/** Mounts `component` as a kept-alive tab, which `hide()` and `show()` swap with another. */
export function mountTab(component, { props = () => ({}), ...options } = {}) {
  const { h, keepAlive, Vue } = options.on || runtime
  const visible = Vue.ref(true)
  const Other = { render: () => h('p') }
  const app = mountRoot(
    { render: () => h('div', null, [keepAlive(visible.value ? h(component, props()) : h(Other))]) },
    options,
  )
  const toggle = (value) => async () => {
    visible.value = value
    await Vue.nextTick()
    await settle()
  }
  return { ...app, hide: toggle(false), show: toggle(true) }
}

/** Leaves nothing of one test for the next. */
export function reset() {
  for (const unmount of mounted) unmount()
  for (const calls of logs) calls.length = 0
}

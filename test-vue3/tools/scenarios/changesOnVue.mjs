// Imports and uses one entry of the built package, and prints what each step has changed on the app's Vue.
import Module from 'node:module'
import { installDom, require } from '../../../scripts/lib/environment.mjs'
import { changesBetween, takeSnapshot } from './snapshot.mjs'

const [entry, major] = process.argv.slice(2)
const isVue2 = major === 'vue2'

// `loadVue` would import the main entry before the first snapshot.
const files = {
  'vue-demi': require.resolve('vue-demi/lib/v3/index.cjs'),
  ...(isVue2 && { vue: require.resolve('vue2'), '@vue/test-utils': require.resolve('vue2-test-utils') }),
}
const resolveFilename = Module._resolveFilename
Module._resolveFilename = (request, ...rest) => files[request] ?? resolveFilename(request, ...rest)

installDom()
for (const name of ['MutationObserver', 'HTMLBodyElement', 'Event']) globalThis[name] = window[name]
const Vue = require('vue')
if (isVue2) Vue.config.productionTip = Vue.config.devtools = false

function rootsOfVue2() {
  const vm = new Vue({ computed: { any() {} } })
  const { __ob__: observer } = Vue.observable({})
  const samples = {
    Dep: observer.dep,
    Watcher: vm._computedWatchers.any,
    Observer: observer,
    EffectScope: vm._scope,
    VNode: vm.$createElement('p'),
  }
  const classes = Object.entries(samples).map(([name, sample]) => [name, sample.constructor])
  return () => ({ Vue, 'Vue.config': Vue.config, ...Object.fromEntries(classes) })
}

const shown = Vue.shallowRef()
const Root = { render: () => Vue.h(shown.value ?? 'p') }
/** What a plugin is installed on. */
const app = isVue2 ? Vue : Vue.createApp(Root)
const roots = isVue2 ? rootsOfVue2() : () => ({ Vue, app, 'app.config': app.config })

/** Takes `component` through its whole life in the app. */
async function show(component) {
  for (const each of [{ render: () => Vue.h(component) }, undefined]) {
    shown.value = each
    await Vue.nextTick()
  }
}

const render = () => Vue.h('p')
const Old = { render: (h) => h('p') }
const noop = () => {}
const WITHOUT_CALLBACK = ['useErrorBoundary', 'useLifecycleState', 'useInterruptReactive']

/** For each entry, its uses under the names that the table gives them. */
const USES = {
  'vue-lockstep': (lockstep) => ({
    async defineComponent() {
      function setup() {
        for (const [name, use] of Object.entries(lockstep))
          if (/^(on|while|use)[A-Z]/.test(name)) use(...(WITHOUT_CALLBACK.includes(name) ? [] : [noop]))
      }
      const directives = { any: lockstep.defineDirective({ mounted: noop }) }
      await show(
        lockstep.defineComponent({ setup, render, directives, beforeCreate: noop, beforeUnmount: noop }),
      )
    },
    async LockstepPlugin() {
      app.use(lockstep.LockstepPlugin)
      await show({ render })
    },
    async 'report: true'() {
      lockstep.LockstepPlugin.install(app, { report: true })
      await show({ render })
    },
    formatMigrationReport: () => lockstep.formatMigrationReport(),
  }),
  'vue-lockstep/timing': ({ Vue3Timing }) => ({
    async Vue3Timing() {
      app.use(Vue3Timing)
      await show({ render })
    },
  }),
  'vue-lockstep/vue': (vue3) => ({
    createApp() {
      const count = vue3.ref(0)
      vue3.createApp({ render: () => vue3.h('p', count.value) }).mount(document.createElement('div'))
    },
    toHost: () => show(vue3.toHost({ render: () => vue3.h(vue3.fromHost({ render })) })),
    markAsVue3: () => show(vue3.markAsVue3({ render: () => vue3.h('p') })),
    async shareApp() {
      const shared = vue3.createApp({}).component('Name', { render }).directive('Name', {})
      shared.config.globalProperties.$name = 'any'
      vue3.shareApp(shared)
      await show({ render })
    },
  }),
  'vue-lockstep/jsx-runtime': ({ jsx }) => ({ jsx: () => jsx('p', {}) }),
  'vue-lockstep/reactivity': ({ effect, ref }) => ({ effect: () => effect(() => ref(0).value) }),
  'vue-lockstep/vue2': ({ fromVue2, shareVue2, Vue: Vue2 }) => ({
    fromVue2: () => show(fromVue2(Old)),
    shareVue2() {
      if (!isVue2) Vue2.prototype.$name = 'any'
      shareVue2(app)
    },
  }),
  'vue-lockstep/testing': ({ mount, traceLifecycle }) => ({
    mount: () => mount({ render }).unmount(),
    async traceLifecycle() {
      app.use(traceLifecycle())
      await show({ render })
    },
  }),
  'vue-lockstep/vitest': ({ dualProjects }) => ({ dualProjects }),
  'vue-lockstep/vite': ({ lockstep }) => ({ lockstep }),
  'vue-lockstep/webpack': ({ LockstepWebpackPlugin }) => ({ plugin: () => new LockstepWebpackPlugin() }),
  'vue-lockstep/jest': ({ createResolver }) => ({ createResolver: () => createResolver({ packages: [] }) }),
  'vue-lockstep/nuxt': () => ({}),
}

async function changesOf(step) {
  const before = takeSnapshot(roots())
  await step()
  return changesBetween(before, takeSnapshot(roots()))
}

async function usePlainVue() {
  app.use({ install: noop })
  await show({ render })
  if (entry === 'vue-lockstep/testing') require('@vue/test-utils').mount({ render })
}

// Vue 2 would log an error and go on.
app.config.errorHandler = (error) => {
  console.error(error)
  process.exit(1)
}
const container = document.createElement('div')
if (isVue2) new Vue(Root).$mount(container)
else app.mount(container)
// What plain Vue does once is done here, and what it does at each use is left out below.
await usePlainVue()
const plain = await changesOf(usePlainVue)

const changes = { import: await changesOf(() => require(entry)) }
if (entry === 'vue-lockstep/timing') app.use(require('vue-lockstep').LockstepPlugin)
for (const [name, use] of Object.entries(USES[entry](require(entry)))) changes[name] = await changesOf(use)

const lines = Object.entries(changes).flatMap(([name, paths]) =>
  paths.filter((path) => !plain.includes(path)).map((path) => `${name}: ${path}`),
)
console.log(JSON.stringify(lines))

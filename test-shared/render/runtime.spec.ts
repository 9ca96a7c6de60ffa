// What comes with Vue 3's own runtime, in a guest of the host's.
import { createRequire } from 'node:module'
import { expect, onTestFinished, test, vi } from 'vitest'
import * as host from 'vue'
import * as lockstep from 'vue-lockstep'
import * as Vue from 'vue-lockstep/vue'
import { template } from '../support'
import { createUniversalApp, renderToString } from '../support/server'
import {
  compile,
  createContainer,
  createLog,
  expectWarning,
  fire,
  htmlOf,
  isDev,
  isVue2,
  set,
  settle,
  showInHost,
} from './support'

const { h, ref, toHost } = Vue
const log = createLog()
const require = createRequire(import.meta.url)
const hotReload = globalThis.__VUE_HMR_RUNTIME__

test("a custom element renders in the host's page, and takes its attributes", async () => {
  customElements.define(
    'x-count',
    Vue.defineCustomElement({ props: { n: Number }, render: (vm) => h('b', vm.n + 1) }),
  )
  const el = createContainer()
  el.innerHTML = '<x-count n="1"></x-count>'
  el.firstChild.setAttribute('n', '2')
  await new Promise((resolve) => setTimeout(resolve))
  expect(el.firstChild.shadowRoot.innerHTML).toBe('<b>3</b>')
})

test("a custom renderer follows the host's state", async () => {
  const text = host.ref('a')
  const root = { children: [] }
  const { createApp } = Vue.createRenderer({
    createElement: (tag) => ({ tag }),
    insert: (node, parent) => parent.children.push(node),
    setElementText: (node, value) => (node.text = value),
    parentNode: () => root,
    nextSibling: () => null,
  })
  createApp({ render: () => h('label', text.value) }).mount(root)
  await set(text, 'b')
  expect(root.children).toEqual([{ tag: 'label', text: 'b' }])
})

test("an async component hydrates on interaction, and Suspense renders on the host's server", async () => {
  const Counter = {
    setup: () => ({ n: ref(0) }),
    mounted: log.hook('hydrated'),
    render: compile('<button @click="n++">{{ n }}</button>'),
  }
  const Late = { setup: async () => () => h('b', 'late') }
  function createRoot() {
    const Lazy = Vue.defineAsyncComponent({
      loader: async () => Counter,
      hydrate: Vue.hydrateOnInteraction('click'),
    })
    const Waiting = { render: () => h(Vue.Suspense, () => h(Late)) }
    return {
      components: { Lazy: toHost(Lazy), Waiting: toHost(Waiting) },
      ...template('<div><Lazy /><Waiting /></div>'),
    }
  }
  const el = createContainer()
  el.innerHTML = await renderToString(createRoot())
  const app = createUniversalApp(createRoot())
  if (isVue2) app.$mount(el.firstChild)
  else app.mount(el)
  await settle()
  expect([htmlOf(el), log.take()]).toEqual(['<div><button>0</button><b>late</b></div>', []])
  fire(el.querySelector('button'), 'click')
  await settle()
  expect([htmlOf(el), log.take()]).toEqual(['<div><button>1</button><b>late</b></div>', ['hydrated']])
})

test("Vue's own warnings come in development", () => {
  const Strict = { props: { n: Number }, render: () => [h('a'), h('b')] }
  showInHost('<div><Strict n="1" title="t" /></div>', { components: { Strict } })
  expectWarning(/Invalid prop: type check failed for prop "n"/)
  expectWarning(/Extraneous non-props attributes \(title\)/)
})

test('KeepAlive releases the pages that include drops, and useTemplateRef holds a list', async () => {
  const tab = ref('One')
  const page = (name) => ({ name, unmounted: log.hook(name), render: () => h('p') })
  const pages = { One: page('One'), Two: page('Two') }
  let items
  const Tabs = {
    setup: () => ((items = Vue.useTemplateRef('items')), { tab, pages }),
    render: compile(
      '<div><KeepAlive :include="tab"><component :is="pages[tab]" /></KeepAlive><i v-for="n in 2" ref="items" /></div>',
    ),
  }
  showInHost('<Tabs />', { components: { Tabs } })
  await set(tab, 'Two')
  expect([log.take(), items.value.map((el) => el.localName)]).toEqual([['One'], ['i', 'i']])
})

test.runIf(isDev)(
  'hot reload keeps the state for a new template, and mounts a new script again',
  async () => {
    const version = (start, source) => ({
      __hmrId: 'counter',
      setup: () => ({ n: ref(start) }),
      render: compile(source),
    })
    const Counter = version(0, '<button @click="n++">{{ n }}</button>')
    hotReload.createRecord('counter', Counter)
    const { html, find } = showInHost('<div><Counter /><hr></div>', { components: { Counter } })
    fire(find('button'), 'click')
    hotReload.rerender('counter', compile('<b>{{ n }}</b><i />'))
    await settle()
    expect(html()).toBe('<div><b>1</b><i></i><hr></div>')
    hotReload.reload('counter', version(5, '<u>{{ n }}</u>'))
    await settle()
    expect(html()).toBe('<div><u>5</u><hr></div>')
  },
)

test("the main entry's hooks get the guest's this, and its pause holds props, state and slots", async () => {
  const [label, own] = [host.ref('a'), ref(0)]
  let pause, finish
  const Box = { render: (vm) => h('i', vm.$slots.default()) }
  const Guest = lockstep.defineComponent({
    props: ['label'],
    setup(props) {
      const { proxy } = Vue.getCurrentInstance()
      pause = lockstep.useInterruptReactive()
      lockstep.onMounted(function () {
        log.add(this === proxy)
      })
      Vue.watch(own, log.add)
      return () => h('p', [props.label, h(Box, () => own.value)])
    },
    beforeDestroy: log.hook('beforeDestroy'),
  })
  const { html, unmount } = showInHost('<div><Guest :label="label" /></div>', {
    components: { Guest },
    setup: () => ({ label }),
  })
  pause(() => new Promise((resolve) => (finish = resolve)))
  await set(label, 'b')
  await set(own, 1)
  await set(own, 2)
  expect(html()).toBe('<div><p>a<i>0</i></p></div>')
  finish()
  await settle()
  expect(html()).toBe('<div><p>b<i>2</i></p></div>')
  unmount()
  expect(log.take()).toEqual([true, 2, 'beforeDestroy'])
})

test.runIf(isVue2)('another Vue 3 keeps its own current instance and its own hot reload', () => {
  const other = require('@vue/runtime-dom')
  const theirs = globalThis.__VUE_HMR_RUNTIME__
  const Guest = { setup: () => (log.add(other.getCurrentInstance()), () => h('p')) }
  showInHost('<Guest />', { components: { Guest } })
  other.createApp({ setup: () => (log.add(Vue.getCurrentInstance()), () => null) }).mount(createContainer())
  expect([log.take(), globalThis.__VUE_HMR_RUNTIME__ === theirs]).toEqual([[null, null], true])
})

test.runIf(isVue2)(
  'a component that was built against another Vue 3 gets a warning that names the fix',
  () => {
    const other = require('@vue/runtime-dom')
    const Remote = { name: 'Remote', setup: () => () => other.h('p', other.ref(1).value) }
    const madeOutside = h('b')
    showInHost('<div><Remote /><Remote class="a" /><Own /></div>', {
      components: { Remote, Own: { render: () => madeOutside } },
    })
    expectWarning(/<Remote> was built against another copy of Vue 3.*'vue-lockstep\/vue'/)
  },
)

test.runIf(isVue2 && isDev)("the devtools' hook is told of an app whose tree holds the guests", () => {
  const apps = []
  vi.stubGlobal('__VUE_DEVTOOLS_GLOBAL_HOOK__', {
    emit: (event, app) => event === 'app:init' && apps.push(app),
  })
  onTestFinished(vi.unstubAllGlobals)
  const guest = (name) => ({ name, render: () => h('p') })
  showInHost('<div><One /><Two /></div>', { components: { One: guest('One'), Two: guest('Two') } })
  expect(
    apps.map((app) => app._instance.subTree.children.map(({ component }) => component.type.name)),
  ).toEqual([['One', 'Two']])
})

// The lifecycle of the main entry, in guests of either major. Where a guest is of the suite's own major, it is no guest.
import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import * as lockstep from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import * as Vue from 'vue-lockstep/vue'
import { fromVue2 } from 'vue-lockstep/vue2'
import { mountChild, mountTab, template } from '../support'
import { compile, createLog, isVue2, settle } from './support'

const { compileToFunctions } = createRequire(import.meta.url)('vue-template-compiler/build.js')
const Vue2 = createRequire(import.meta.url)(isVue2 ? 'vue' : 'vue2')
const { LockstepPlugin } = lockstep
const log = createLog()

const MAJORS = {
  'Vue 3': { api: Vue, compiled: (source) => ({ render: compile(source) }), cross: Vue.toHost },
  'Vue 2': { api: Vue2, compiled: compileToFunctions, cross: fromVue2 },
}

describe.each([
  ['the plugin', (order) => [[LockstepPlugin, { order }]]],
  ['the plugin and Vue3Timing', (order) => [[LockstepPlugin, { order }], Vue3Timing]],
])('under %s', (_, pluginsFor) => {
  const use = pluginsFor('vue3')

  describe.each(Object.entries(MAJORS))('a component of %s', (_, { api, compiled, cross }) => {
    const guest = (source, options) => cross({ ...options, ...compiled(source) })

    test('has both names of the teardown hooks, also in a mixin and in its children', async () => {
      const Child = {
        beforeDestroy: log.hook('child'),
        unmounted: log.hook('child gone'),
        ...compiled('<i />'),
      }
      const mixins = [{ beforeDestroy: log.hook('mixin') }]
      const Page = guest('<p><Child /></p>', {
        mixins,
        components: { Child },
        beforeUnmount: log.hook('own'),
        destroyed: log.hook('own gone'),
      })
      await mountChild(Page, { use }).remove()
      expect(log.take()).toEqual(['mixin', 'own', 'child', 'child gone', 'own gone'])
    })

    test.each([
      ['vue3', ['onMounted', 'mounted']],
      ['vue2', ['mounted', 'onMounted']],
    ])('has order %s', (order, expected) => {
      const setup = () => void api.onMounted(log.hook('onMounted'))
      mountChild(guest('<p />', { setup, mounted: log.hook('mounted') }), { use: pluginsFor(order) })
      expect(log.take()).toEqual(expected)
    })

    test("has order 'vue2' below a kept-alive page", async () => {
      const setup = () => void api.onDeactivated(log.hook('onDeactivated'))
      const Child = { setup, deactivated: log.hook('deactivated'), ...compiled('<i />') }
      await mountTab(guest('<p><Child /></p>', { components: { Child } }), { use: pluginsFor('vue2') }).hide()
      expect(log.take()).toEqual(['deactivated', 'onDeactivated'])
    })

    test('fires hook events once, for itself and for the templates around it', async () => {
      const Child = { ...compiled('<i />') }
      const Page = guest(`<p><Child @hook:mounted="note('child')" /></p>`, {
        components: { Child },
        methods: { note: log.add },
        created() {
          this.$on('hook:mounted', log.hook('on')).$once('hook:beforeUnmount', log.hook('once'))
          this.$once('hook:destroyed', log.hook('gone'))
        },
      })
      const App = {
        components: { Page },
        methods: { note: log.add },
        ...template(`<div><Page @hook:mounted="note('page')" /></div>`),
      }
      const { remove } = mountChild(App, { use })
      expect(log.take().sort()).toEqual(['child', 'on', 'page'])
      await remove()
      expect(log.take()).toEqual(['once', 'gone'])
    })

    test("runs directives with either major's names", () => {
      const directives = {
        old: { inserted: (_el, _binding, vnode) => log.add(vnode.data.attrs.delay) },
        new: { mounted: (_el, { instance }) => log.add(instance.name) },
      }
      mountChild(guest('<p v-old v-new delay="9" />', { directives, data: () => ({ name: 'page' }) }), {
        use,
      })
      expect(log.take()).toEqual(['9', 'page'])
    })
  })
})

test("each function that takes a target takes a guest's getCurrentInstance()", async () => {
  let instance
  const count = Vue.ref(0)
  const Page = Vue.toHost({
    setup() {
      instance = Vue.getCurrentInstance()
      lockstep.onMounted(log.hook('onMounted'), instance)
      return () => Vue.h('p', count.value)
    },
  })
  const { hide, unmount } = mountTab(Page)
  for (const name of [
    'onUpdated',
    'onBeforeDeactivate',
    'onDeactivated',
    'onUnmounted',
    'onRemoved',
    'whileMounted',
    'whileActive',
  ])
    lockstep[name](log.hook(name), instance)
  expect(log.take()).toEqual(['onMounted', 'whileMounted', 'whileActive'])
  count.value++
  await settle()
  await hide()
  unmount()
  await settle()
  expect(log.take()).toEqual(['onUpdated', 'onBeforeDeactivate', 'onDeactivated', 'onUnmounted', 'onRemoved'])
})

// A shared app stays for good, so this comes last.
test("a shared app's guests have it too, and the host keeps its own $on", async () => {
  const app = Vue.createApp({})
  Vue.shareApp(app)
  const Page = Vue.toHost({ beforeDestroy: log.hook('gone'), render: () => null }, app)
  await mountChild(Page, { use: [LockstepPlugin] }).remove()
  expect(log.take()).toEqual(['gone'])
})

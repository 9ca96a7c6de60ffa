import * as pinia from 'pinia'
import { defineComponent, getMigrationReport, LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import { expect, test } from 'vitest'
import * as router from 'vue-router'
import * as vuex from 'vuex'
import { byMajor, createLog, expectWarning, isDev, isVue2, mountRoot, settle, template } from '../support'

const log = createLog()

/** What each major needs to install the router and both stores: plugins, and root options. */
function createServices(routes) {
  const store = { state: () => ({ user: 'vuex' }) }
  if (!isVue2) {
    const instance = router.createRouter({ history: router.createMemoryHistory(), routes })
    return { plugins: [instance, pinia.createPinia(), vuex.createStore(store)], root: () => ({}) }
  }
  return {
    plugins: [router.default, pinia.PiniaVuePlugin, vuex.default],
    root: () => ({
      router: new router.default({ mode: 'abstract', routes }),
      pinia: pinia.createPinia(),
      store: new vuex.default.Store(store),
    }),
  }
}

test.each([
  ['the plugin works', []],
  ['the plugin and Vue3Timing work', [Vue3Timing]],
])('%s beside the router, Pinia and Vuex', async (_, timing) => {
  const useCounter = pinia.defineStore('counter', { state: () => ({ count: 1 }) })
  const page = (name, lockstep) =>
    lockstep({
      name,
      components: {
        Part: {
          beforeUnmount: log.hook(`${name} part before`),
          destroyed: log.hook(`${name} part after`),
          ...template('<i />'),
        },
      },
      setup: () => ({ counter: useCounter() }),
      beforeCreate() {
        log.add(`${name} has ${!!this.$router} ${!!this.$store}`)
      },
      beforeRouteLeave: (_to, _from, next) => (log.add(`${name} guard`), next()),
      beforeDestroy() {
        log.add(`${name} before ${this.$el.isConnected}`)
      },
      unmounted: log.hook(`${name} after`),
      ...template(`<p>${name} {{ counter.count }} {{ $store.state.user }}<Part /></p>`),
    })
  const services = createServices([
    { path: '/', component: page('home', (definition) => definition) },
    { path: '/about', component: page('about', defineComponent) },
  ])
  const root = { name: 'Root', ...template('<div><router-link to="/" /><router-view /></div>') }
  const { vm, el, unmount } = mountRoot(root, {
    use: [[LockstepPlugin, { report: true }], ...timing, ...services.plugins],
    prepare: () => Object.assign(root, services.root()),
  })
  const go = async (path) => (await vm.$router.push(path), await settle(), log.take())
  const leaving = (name) => [
    `${name} guard`,
    `${name} before true`,
    `${name} part before`,
    `${name} part after`,
    `${name} after`,
  ]

  expect(await go('/')).toEqual(['home has true true'])
  expect(el.textContent).toBe('home 1 vuex')
  const change = await go('/about')
  expect(change.filter((entry) => entry.startsWith('home'))).toEqual(leaving('home'))
  expect(change.filter((entry) => entry.startsWith('about'))).toEqual(['about has true true'])
  useCounter().count++
  await settle()
  expect(el.textContent).toBe('about 2 vuex')
  expect((await go('/')).filter((entry) => entry.startsWith('about'))).toEqual(leaving('about'))
  unmount()
  expect(log.take()).toEqual(leaving('home').slice(1))

  // The router's and the stores' own Vue 2 hooks are not charged to the app's components.
  const components = new Set(getMigrationReport().map(({ component }) => component))
  const expected = ['Anonymous', 'about', 'home', ...byMajor({ vue2: ['(global mixin)'], vue3: [] })]
  expect([...components].sort()).toEqual(isDev ? expected.sort() : [])
})

test('installing it twice, or two copies of it, is harmless', () => {
  const root = {
    beforeDestroy: log.hook('before'),
    created() {
      this.$on('hook:mounted', log.hook('event'))
    },
    directives: { x: { bind: log.hook('bind') } },
    ...template('<p v-x />'),
  }
  mountRoot(root, { use: [LockstepPlugin, LockstepPlugin, { ...LockstepPlugin }] }).unmount()
  expect(log.take()).toEqual(['bind', 'event', 'before'])
  expectWarning(/Plugin has already been applied/, byMajor({ vue2: 0, vue3: 1 }))
})

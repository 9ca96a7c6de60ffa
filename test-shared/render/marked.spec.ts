// Files of both majors that use each other with no `toHost` or `fromHost`. On Vue 3 all of them are plain Vue.
import { describe, expect, test } from 'vitest'
import * as vue from 'vue'
import { formatMigrationReport, getMigrationReport, LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import * as Vue from 'vue-lockstep/vue'
import * as VueRouter from 'vue-router'
import { mountRoot, template } from '../support'
import { byMajor, compile, createLog, expectWarning, isDev, isVue2, settle } from './support'

const log = createLog()
const newFile = (source, options) => Vue.markAsVue3({ ...options, render: compile(source) })

/** An old file as Vue 2's compiler leaves it, or the same file after the upgrade. */
const oldFile = (source, options) => ({ ...options, ...template(source) })

describe.each([
  ['alone', []],
  ['with the plugin and Vue3Timing', [LockstepPlugin, Vue3Timing]],
])('%s', (_, use) => {
  test('props, events, slots and injections cross four borders', async () => {
    const passing = (make, Inner) =>
      make(
        '<Inner :n="n" @bump="$emit(`bump`)"><template #label="{ text }"><slot name="label" :text="text" /></template></Inner>',
        {
          components: { Inner },
          props: ['n'],
          emits: ['bump'],
        },
      )
    const Leaf = oldFile('<button @click="$emit(`bump`)"><slot name="label" :text="n + unit" /></button>', {
      props: ['n'],
      emits: ['bump'],
      inject: ['unit'],
    })
    const Top = passing(newFile, passing(oldFile, passing(newFile, Leaf)))
    const { el } = mountRoot(
      oldFile('<p><Top :n="n" @bump="n++"><template #label="{ text }">{{ text }}</template></Top></p>', {
        components: { Top },
        provide: { unit: 'kg' },
        data: () => ({ n: 1 }),
      }),
      { use },
    )
    el.querySelector('button').click()
    await settle()
    expect(el.textContent).toBe('2kg')
  })

  test('a lazy import and a global component cross both ways', async () => {
    const Old = Vue.defineAsyncComponent(async () => oldFile('<i>old</i>'))
    const New = vue.defineAsyncComponent(async () =>
      newFile('<b><Old /><Global /></b>', { components: { Old } }),
    )
    const { el } = mountRoot(oldFile('<p><New /><Global /></p>', { components: { New } }), {
      use: [...use, (app) => app.component('Global', newFile('<u>g</u>'))],
    })
    await expect.poll(() => el.textContent).toBe('oldgg')
  })
})

test('a component from a package is known by its render function', () => {
  const Old = byMajor({ vue2: { render: (create) => create('i', 'old') }, vue3: oldFile('<i>old</i>') })
  const Kit = { data: () => ({ text: 'kit' }), render: (context) => Vue.h('b', context.text) }
  const New = newFile('<p><Old /><Kit /></p>', { components: { Old, Kit } })
  expect(mountRoot(oldFile('<New />', { components: { New } })).el.innerHTML).toBe(
    '<p><i>old</i><b>kit</b></p>',
  )
})

test("the build's mark counts, whatever the render function looks like", () => {
  const draw = (create) => create('i', 'old')
  const Old = byMajor({ vue2: { __vueMajor: 2, render: (h) => draw(h) }, vue3: oldFile('<i>old</i>') })
  // A minifier has used one name for the instance and for a function.
  const Minified = Vue.markAsVue3({
    data: () => ({ text: 'new' }),
    render: (e) => ((e, t) => e('b', t))(Vue.h, e.text),
  })
  const New = newFile('<p><Old /><Minified /></p>', { components: { Old, Minified } })
  expect(mountRoot(oldFile('<New />', { components: { New } })).el.innerHTML).toBe(
    '<p><i>old</i><b>new</b></p>',
  )
})

async function createRouter(routes) {
  if (isVue2) vue.default.use(VueRouter.default)
  const router = isVue2
    ? new VueRouter.default({ routes, mode: 'abstract' })
    : VueRouter.createRouter({ routes, history: VueRouter.createMemoryHistory() })
  await router.push('/')
  return router
}

test("a new file is a page, with its guards, and has the router's link and view", async () => {
  const Page = newFile('<p>{{ name }}</p>', {
    data: () => ({ name: 'page' }),
    beforeRouteEnter: (_to, _from, next) => next((vm) => log.add(`enter ${vm.name}`)),
    beforeRouteLeave() {
      log.add(`leave ${this.name}`)
      return false
    },
  })
  const routes = [
    { path: '/', component: newFile('<i />') },
    { path: '/page', component: async () => Page },
  ]
  const router = await createRouter(routes)
  const App = newFile(`<div><router-link to="/page">Go</router-link>
    <router-view v-slot="{ Component }"><keep-alive><component :is="Component" /></keep-alive></router-view></div>`)
  const { el } = mountRoot(oldFile('<App />', { components: { App }, router }), {
    use: isVue2 ? [] : [router],
  })
  el.querySelector('a').click()
  await expect.poll(() => el.textContent).toBe('Gopage')
  await router.push('/').catch(() => {})
  await settle()
  expect([el.textContent, ...log.take()]).toEqual(['Gopage', 'enter page', 'leave page'])
})

test.each([
  ['a word', () => Promise.reject('cancel')],
  ['nothing', () => Promise.reject()],
  ['an error', () => Promise.reject(new Error('no'))],
  ['a word, in a guard that takes next', (_to, _from, next) => Promise.reject('cancel').then(next)],
])('a page stays when its leave guard rejects with %s', async (_, beforeRouteLeave) => {
  const routes = ['/', '/next', '/cancel'].map((path) => ({
    path,
    component: newFile(`<p>${path}</p>`, path === '/' && { beforeRouteLeave }),
  }))
  const router = await createRouter(routes)
  const { el } = mountRoot(oldFile('<router-view />', { router }), { use: isVue2 ? [] : [router] })
  router.onError(log.hook('onError'))
  await settle()
  await router.push('/next').catch(log.hook('rejected'))
  await settle()
  expect([el.textContent, ...log.take()]).toEqual(['/', 'onError', 'rejected'])
})

test.runIf(isVue2 && isDev)(
  'the report has no row for what Vue 3 accepts in a new file, and counts those files',
  () => {
    const countMoved = () =>
      +(/(\d+) of the \d+ components seen so far have moved/.exec(formatMigrationReport())?.[1] ?? 0)
    const before = countMoved()
    const New = newFile('<i />', { name: 'New', props: ['value'], unmounted() {} })
    mountRoot(oldFile('<p><New value="a" /></p>', { components: { New } }), {
      use: [[LockstepPlugin, { report: true }]],
    })
    expect(getMigrationReport().filter(({ component }) => component === 'New')).toEqual([])
    expect(countMoved()).toBe(before + 1)
  },
)

test.runIf(isVue2 && isDev)("the report has what a new file's rewrite has missed", async () => {
  const Missed = newFile('<i />', {
    name: 'Missed',
    model: { prop: 'value' },
    props: ['value'],
    data: () => ({ grown: [], replaced: [] }),
    watch: { grown() {}, replaced() {} },
    mounted() {
      this.grown.push(1)
      this.replaced = [1]
    },
    destroyed() {
      this.$set({}, 'a', 1)
    },
  })
  const { unmount } = mountRoot(
    oldFile('<p><Missed v-model="n" /></p>', { components: { Missed }, data: () => ({ n: 1 }) }),
    {
      use: [[LockstepPlugin, { report: true }]],
      catchErrors: true,
    },
  )
  await settle()
  unmount()
  const rows = getMigrationReport().filter(({ component }) => component === 'Missed')
  expect(rows.map(({ kind, phase }) => `${kind} ${phase}`)).toEqual([
    'removed-option model',
    'vue2-name unmounted',
    'removed-api $set',
    'v-model value',
    'array-watcher grown',
  ])
})

test.runIf(isVue2)('a component of either major may be kept in state', () => {
  const data = () => ({ pages: [newFile('<b />'), oldFile('<i />')] })
  const source = '<p><component :is="page" v-for="(page, at) in pages" :key="at" /></p>'
  const New = newFile(source, { data })
  expect(mountRoot(oldFile(source, { data: () => ({ pages: [...data().pages, New] }) })).el.innerHTML).toBe(
    '<p><b></b><i></i><p><b></b><i></i></p></p>',
  )
})

test("a page's guards from its mixins all run", async () => {
  const guarded = (name) => ({ beforeRouteEnter: () => log.add(name) })
  const Page = newFile('<p />', { mixins: [guarded('a'), guarded('b')], ...guarded('own') })
  await createRouter([{ path: '/', component: Page }])
  expect(log.take()).toEqual(byMajor({ vue2: ['a', 'b', 'own'], vue3: ['own'] }))
})

test.runIf(isVue2 && isDev)(
  'a global guard that returns its result works in an exported router, and else gets a warning',
  async () => {
    const router = await createRouter(['/', '/next'].map((path) => ({ path, component: newFile('<i />') })))
    router.beforeEach(() => true)
    await Vue.markAsVue3(router).push('/next')
    router.beforeEach(() => true)
    mountRoot(oldFile('<router-view />', { router }))
    expectWarning(/takes no next parameter/)
    router.beforeEach((to) => to)
    expectWarning(/takes no next parameter/)
  },
)

// The same file on Vue Router 4, and on what a moved file gets in its place over Vue Router 3.
import { expect, test } from 'vitest'
import * as vue from 'vue'
import { defineAsyncComponent, h, markAsVue3, watch } from 'vue-lockstep/vue'
import * as VueRouter from 'vue-router'
import { expectWarning, mountRoot, template } from '../support'
import { compile, createLog, isVue2, settle } from './support'

const api = isVue2 ? await import('../../src/entries/vue/libraries/vue-router') : VueRouter
const log = createLog()

/** Shows a moved page whose `setup` calls `inSetup`. Resolves to what its `useRouter` and `useRoute` gave. */
async function openPage(inSetup = () => {}, prepare = () => {}) {
  let given
  const component = markAsVue3({
    setup() {
      inSetup((given = { router: api.useRouter(), route: api.useRoute() }))
      return () => h('p')
    },
  })
  const routes = [
    { path: '/page/:id', name: 'page', component },
    { path: '/other', component: markAsVue3({ render: () => h('i') }) },
    { path: '/old', redirect: '/page/9' },
  ]
  if (isVue2) vue.default.use(VueRouter.default)
  const router = isVue2
    ? new VueRouter.default({ routes, mode: 'abstract' })
    : VueRouter.createRouter({ routes, history: VueRouter.createMemoryHistory() })
  await router.push('/page/1')
  prepare(router)
  mountRoot({ ...template('<div><router-view /></div>'), router }, { use: isVue2 ? [] : [router] })
  await settle()
  return given
}

test('the route and currentRoute can be watched', async () => {
  const { router } = await openPage(({ route, router }) => {
    watch(route, () => log.add(`route ${route.params.id}`))
    watch(router.currentRoute, ({ path }) => log.add(`current ${path}`))
  })
  await router.push('/page/2')
  await settle()
  expect([log.take().sort(), router.currentRoute.value.path]).toEqual([
    ['current /page/2', 'route 2'],
    '/page/2',
  ])
})

test('resolve gives the route, and a redirect says where it came from', async () => {
  const { router, route } = await openPage()
  expect(router.resolve('/page/3?a=b')).toMatchObject({
    path: '/page/3',
    href: '/page/3?a=b',
    query: { a: 'b' },
  })
  expect(route.redirectedFrom).toBe(undefined)
  await router.push('/old')
  expect([route.path, route.redirectedFrom.path]).toEqual(['/page/9', '/old'])
})

test('push resolves with nothing, or with a failure', async () => {
  const { router } = await openPage()
  expect(await router.push('/page/1')).toBeInstanceOf(Error)
  expect(await router.push('/page/2')).toBe(undefined)
  router.beforeEach(() => false)
  expect(await router.replace('/other')).toBeInstanceOf(Error)
})

test('a leave guard runs ahead of the global guards', async () => {
  const { router } = await openPage(
    () => api.onBeforeRouteLeave(() => void log.add('leave')),
    (real) => real.beforeEach((_to, _from, next) => (log.add('global'), next())),
  )
  await router.push('/other')
  expect(log.take()).toEqual(['leave', 'global'])
})

test.each([
  [{ query: { a: 'b' } }, '/page/1?a=b'],
  [{ params: { id: '5' } }, '/page/5'],
])('a guard may return %j', async (location, fullPath) => {
  const { router, route } = await openPage(() =>
    api.onBeforeRouteUpdate((to) => to.params.id !== '2' || location),
  )
  await router.push('/page/2')
  await settle()
  expect(route.fullPath).toBe(fullPath)
})

/** Shows `source` as a moved file, at `path`. The routes are the export of such a file too. */
async function openApp(source, path, options, beforeEnter) {
  const component = markAsVue3({ render: compile('<router-view />') })
  const children = ['', 'new', ':id'].map((path) => ({ path, component }))
  const routes = markAsVue3([
    { path: '/', component },
    { path: '/users', component, children },
    {
      path: '/admin',
      component,
      redirect: '/admin/log',
      children: [{ path: 'log', component, beforeEnter }],
    },
  ])
  if (isVue2) vue.default.use(VueRouter.default)
  const router = isVue2
    ? new VueRouter.default({ routes, mode: 'abstract' })
    : VueRouter.createRouter({ routes, history: VueRouter.createMemoryHistory() })
  await router.push(path)
  const App = markAsVue3({ render: compile(source), ...options })
  const app = mountRoot(
    { ...template('<App ref="app" />'), components: { App }, router },
    { use: isVue2 ? [] : [router] },
  )
  return { ...app, vm: app.vm.$refs.app }
}

test.each([
  ['/', '/users/1', ''],
  ['/', '/', 'on exact'],
  ['/users', '/users/1', 'on'],
  ['/users/1?a=b', '/users/1', 'on exact'],
  ['/users/2', '/users/1', ''],
  ['/users/new', '/users/1', ''],
  ['/admin', '/admin/log', 'on'],
  ['/admin', '/users/1', ''],
])('a link to %s, at %s, has the classes "%s"', async (to, path, classes) => {
  const { el } = await openApp(
    `<router-link to="${to}" active-class="on" exact-active-class="exact" />`,
    path,
  )
  const link = el.querySelector('a')
  expect([link.className, link.getAttribute('href')]).toEqual([classes, to])
})

test('a link calls its listener for a click, and a custom one has its slot props', async () => {
  const source = `<p><router-link to="/users/1" @click="add('click')" />
    <router-link v-slot="{ href, route, isActive }" to="/users/1" custom>{{ href }} {{ route.params.id }} {{ isActive }}</router-link></p>`
  const { el } = await openApp(source, '/', { methods: { add: log.add } })
  el.querySelector('a').click()
  await expect.poll(() => el.textContent).toBe('/users/1 1 true')
  expect(log.take()).toEqual(['click'])
})

test.runIf(isVue2)("a link with a prop of Vue Router 3's is that router's", async () => {
  const { el } = await openApp(
    '<router-link to="/users" tag="li" exact class="own">Users</router-link>',
    '/users/1',
  )
  expect(el.innerHTML).toBe('<li class="own">Users</li>')
  expectWarning(/tag prop is deprecated/)
})

test.each([
  ['true', () => true, '/admin/log'],
  ['nothing, later', async () => {}, '/admin/log'],
  ['false', () => false, '/'],
  ['a place, as the second of a list', [() => true, () => '/users/3'], '/users/3'],
])("a route's beforeEnter may return %s", async (_, beforeEnter, path) => {
  const { vm } = await openApp('<p />', '/', {}, beforeEnter)
  await vm.$router.push('/admin/log').catch(() => {})
  await expect.poll(() => vm.$route.path).toBe(path)
})

test('push waits for the redirect of an async guard', async () => {
  const { router, route } = await openPage()
  router.beforeEach(async (to) => (await new Promise(setTimeout), to.path !== '/other' || '/page/7'))
  await router.push('/other')
  expect(route.path).toBe('/page/7')
})

test.runIf(isVue2)("a route's guard with a rest parameter may still call next later", async () => {
  const { vm } = await openApp('<p />', '/', {}, (...args) => void setTimeout(args[2], 0, '/users/3'))
  await vm.$router.push('/admin/log').catch(() => {})
  await expect.poll(() => vm.$route.path).toBe('/users/3')
})

test('this.$router is what useRouter gives', async () => {
  let router
  const setup = () => void (router = api.useRouter())
  const { vm } = await openApp('<p />', '/', {
    setup,
    methods: {
      own() {
        return this.$router
      },
    },
  })
  expect(vm.own()).toBe(router)
  expect(await vm.own().push('/')).toBeInstanceOf(Error)
})

test.runIf(isVue2)("what Vue Router 3's own API gives still works", async () => {
  const { router } = await openPage()
  expect([router.currentRoute.path, router.resolve('/other').route.path, router.mode]).toEqual([
    '/page/1',
    '/other',
    'abstract',
  ])
  await new Promise((done) => router.push('/other', done))
})

// Vue Router 4 itself skips that guard, and warns.
test.runIf(isVue2)('a page behind defineAsyncComponent keeps its guard', async () => {
  const Secret = markAsVue3({ render: () => h('p'), beforeRouteEnter: () => '/' })
  const routes = markAsVue3([
    { path: '/', component: markAsVue3({ render: () => h('i') }) },
    { path: '/secret', component: defineAsyncComponent(async () => ({ __esModule: true, default: Secret })) },
  ])
  const router = new VueRouter.default({ routes, mode: 'abstract' })
  await router.push('/secret').catch(() => {})
  expect(router.currentRoute.path).toBe('/')
  expect(router.getMatchedComponents()).toHaveLength(1)
})

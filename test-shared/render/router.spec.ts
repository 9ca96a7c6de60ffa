// The same file on Vue Router 4, and on what a moved file gets in its place over Vue Router 3.
import { expect, test } from 'vitest'
import * as vue from 'vue'
import { h, markAsVue3, watch } from 'vue-lockstep/vue'
import * as VueRouter from 'vue-router'
import { mountRoot, template } from '../support'
import { createLog, isVue2, settle } from './support'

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

test.runIf(isVue2)("what Vue Router 3's own API gives still works", async () => {
  const { router } = await openPage()
  expect([router.currentRoute.path, router.resolve('/other').route.path, router.mode]).toEqual([
    '/page/1',
    '/other',
    'abstract',
  ])
  await new Promise((done) => router.push('/other', done))
})

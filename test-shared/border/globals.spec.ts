// The old app's globals in a moved file, and the app's router and store in a kit. On 2.7 the kit has the real ones.
import { expect, test } from 'vitest'
import * as VueRouter from 'vue-router'
import * as Vuex from 'vuex'
import { shareVue2 } from 'vue-lockstep/vue2'
import { fire } from '../render/support'
import { h, mountRoot } from '../support'
import { crossed, isVue2, moved, old, settle, vue2, withAndWithoutPlugins, withGlobals } from './support'

withAndWithoutPlugins((show) => {
  test('a property of Vue.prototype with no $ is found, unless the component has its own', () => {
    const page = moved('<p>{{ parseTime(1) }} {{ unit }}</p>', { data: () => ({ unit: 'own' }) })
    const properties = { parseTime: (n) => `${n} s`, unit: 'global' }
    expect(show(page, withGlobals({ properties })).html()).toBe('<p>1 s own</p>')
  })
})

async function showKit(source, path) {
  const routes = [
    { path: '/a/:rest*', component: {} },
    { path: '/b', component: {} },
  ]
  const state = { name: 'Ann' }
  if (isVue2) vue2.use(VueRouter.default).use(Vuex.default)
  const router = isVue2
    ? new VueRouter.default({ routes, mode: 'abstract' })
    : VueRouter.createRouter({ routes, history: VueRouter.createMemoryHistory() })
  const store = new Vuex.Store({ state })
  await router.push(path)
  const Kit = crossed(old(source), isVue2 ? 2 : 3)
  const use = isVue2 ? [] : [(app) => shareVue2(app), router, store]
  return mountRoot({ router, store, render: () => h(Kit) }, { use }).el
}

test("a kit has the store, and the router's currentRoute and resolve", async () => {
  const source =
    "<p>{{ $store.state.name }} {{ $router.currentRoute.path }} {{ $router.resolve('/b?n=1').route.query.n }}</p>"
  expect((await showKit(source, '/a')).textContent).toBe('Ann /a 1')
})

test.each([
  ['to="/a"', '/a', 'active'],
  ['to="/a" exact', '/a', ''],
  ['to="/a/x" exact', '/a/x', ''],
  ['to="/a/x" exact-path', '/a/x', 'active exact'],
  ['to="/a/x?n=1" exact', '/a/x?n=1', 'active exact'],
  ['to="/a/x?m=1"', '/a/x?m=1', ''],
  ['to="y" append', '/a/x/y', ''],
  ['to="y"', '/a/y', ''],
])("at /a/x?n=1, a kit's link with %s", async (attributes, href, classes) => {
  const source = `<p><router-link ${attributes} active-class="active" exact-active-class="exact" /></p>`
  const link = (await showKit(source, '/a/x?n=1')).querySelector('a')
  expect([link.getAttribute('href'), [...link.classList].sort().join(' ')]).toEqual([href, classes])
})

test("a kit's link follows append when it is clicked", async () => {
  const el = await showKit('<p><router-link to="y" append />{{ $route.path }}</p>', '/a/x')
  fire(el.querySelector('a'), 'click')
  await settle()
  await expect.poll(() => el.textContent).toBe('/a/x/y')
})

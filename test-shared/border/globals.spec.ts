// The old app's globals in a moved file, and the app's router and store in a kit. On 2.7 the kit has the real ones.
import { expect, onTestFinished, test } from 'vitest'
import * as VueRouter from 'vue-router'
import * as Vuex from 'vuex'
import { shareVue2 } from 'vue-lockstep/vue2'
import { fire } from '../render/support'
import { createLog, expectWarning, h, isDev, mountRoot } from '../support'
import {
  crossed,
  file,
  writtenFor,
  isVue2,
  moved,
  old,
  settle,
  vue2,
  withAndWithoutPlugins,
  withGlobals,
} from './support'

const log = createLog()

withAndWithoutPlugins((show) => {
  test('a property of Vue.prototype with no $ is found, unless the component has its own', () => {
    const page = moved('<p>{{ parseTime(1) }} {{ unit }}</p>', { data: () => ({ unit: 'own' }) })
    const properties = { parseTime: (n) => `${n} s`, unit: 'global' }
    expect(show(page, withGlobals({ properties })).html()).toBe('<p>1 s own</p>')
  })

  test("a prototype's method has the members and the refs of the component that calls it", () => {
    const properties = {
      describe(ref) {
        return `${this.$options.name} ${this.word} ${this.$refs[ref]?.tagName}`
      },
    }
    const asking = (name, source, components) =>
      moved(source, {
        name,
        components,
        data() {
          return { early: this.describe('field'), word: name.toLowerCase() }
        },
      })
    const page = asking('Page', '<p><b ref="field" /><Inner ref="inner" /></p>', {
      Inner: asking('Inner', '<i ref="field" />'),
    })
    const { vm } = show(
      old('<Page ref="page" />', { components: { Page: page } }),
      withGlobals({ properties }),
    )
    const { inner } = vm.$refs.page.$refs
    expect([inner.early, inner.describe('field'), inner.$parent.describe('field')]).toEqual([
      'Inner undefined undefined',
      'Inner inner I',
      'Page page B',
    ])
  })

  test("a prototype's method resets the data, keeps a field and renders again", async () => {
    const properties = {
      reset() {
        Object.assign(this.$data, this.$options.data.call(this))
        this.timer = `${this.$options.pageKey} ${this.$attrs.id} ${this.timer}`
        this.$forceUpdate()
      },
    }
    const Page = moved('<p>{{ n }} {{ timer }}</p>', {
      pageKey: 'key',
      data: () => ({ n: 0 }),
      created() {
        this.n = this.timer = 5
      },
    })
    const { vm, html } = show(
      moved('<Page id="a" ref="page" />', { components: { Page } }),
      withGlobals({ properties }),
    )
    vm.$refs.page.reset()
    await settle()
    expect([html(), vm.$refs.page.reset]).toEqual(['<p id="a">0 key a 5</p>', vm.$refs.page.reset])
  })

  test("a plugin's getter and a global mixin's injection are each component's own", async () => {
    const mixin = { inject: { theme: { default: 'plain' } } }
    Object.defineProperty(vue2.prototype, '$owner', {
      configurable: true,
      get() {
        return this
      },
    })
    onTestFinished(() => delete vue2.prototype.$owner)
    const Inner = moved('<i>{{ theme }}</i>', {
      created() {
        this.$owner.$on('hook:destroyed', log.hook('ended'))
      },
    })
    const page = moved('<p><Inner v-if="on" /></p>', {
      components: { Inner },
      provide: { theme: 'dark' },
      data: () => ({ on: true }),
    })
    const { vm, html } = show(page, withGlobals({ mixin }))
    expect(html()).toBe('<p><i>dark</i></p>')
    vm.on = false
    await settle()
    expect(log.take()).toEqual(['ended'])
  })

  test('a ref follows the root of a functional component of Vue 2', async () => {
    const state = vue2.observable({ page: undefined })
    const View = writtenFor(2, { functional: true, render: (h) => h(state.page) })
    const { vm } = show(moved('<p><View ref="view" /></p>', { components: { View } }))
    state.page = vue2.extend(old('<i />', { data: () => ({ word: 'page' }) }))
    await settle()
    expect(vm.$refs.view.word).toBe('page')
  })

  test('a member with a $ is no global, neither for a child nor for another instance', () => {
    const Child = moved('<i />', {
      created() {
        log.add(`child ${this.$_own}`)
      },
    })
    const Setting = moved('<p><Child v-if="sets" /></p>', {
      props: ['sets'],
      components: { Child },
      created() {
        if (this.sets) this.$_own = 1
        log.add(`parent ${this.$_own}`)
      },
    })
    show(old('<div><Setting :sets="true" /><Setting :sets="false" /></div>', { components: { Setting } }))
    expect(log.take().sort()).toEqual(['child undefined', 'parent 1', 'parent undefined'])
  })

  test("a global mixin's methods, data and computed properties are each component's own", async () => {
    const mixin = {
      data: () => ({ count: 0, label: 'global' }),
      computed: {
        summary() {
          return `${this.label} ${this.count}`
        },
      },
      methods: {
        add() {
          this.count++
        },
        name: () => 'global',
      },
    }
    const Inner = moved('<i @click="add">{{ summary }} {{ name() }}</i>', {
      data: () => ({ label: 'own' }),
      methods: { name: () => 'mine' },
    })
    const page = moved('<p><b @click="count = 5">{{ summary }} {{ name() }}</b><Inner /></p>', {
      components: { Inner },
    })
    const { html, find } = show(page, withGlobals({ mixin }))
    expect(html()).toBe('<p><b>global 0 global</b><i>own 0 mine</i></p>')
    find('b').click()
    find('i').click()
    await settle()
    expect(html()).toBe('<p><b>global 5 global</b><i>own 1 mine</i></p>')
  })

  test.each([
    ['options', (options) => options],
    ['a constructor', (options) => vue2.extend({ mixins: [vue2.extend(options)] })],
  ])('a mixin of Vue 2 that is %s works in both majors', async (_, define) => {
    const mixin = define({
      props: ['name'],
      data: () => ({ marks: { old: 1 } }),
      methods: {
        mark() {
          this.$set(this.marks, this.name, 1)
          this.$delete(this.marks, 'old')
        },
      },
      beforeDestroy() {
        log.add(`end ${this.name}`)
      },
    })
    const source = '<b @click="mark">{{ Object.keys(marks).join() }}</b>'
    const components = { Old: old(source, { mixins: [mixin] }), New: file(source, { mixins: [mixin] }) }
    const page = moved('<p><Old name="a" /><New name="b" /></p>', { components })
    const { html, el, unmount } = show(page, withGlobals({}))
    for (const each of el.querySelectorAll('b')) each.click()
    await settle()
    expect(html()).toBe('<p><b>a</b><b>b</b></p>')
    unmount()
    expect(log.take().sort()).toEqual(['end a', 'end b'])
  })

  test('a functional component of Vue 2 gives content to a named slot of a kit', () => {
    const Item = writtenFor(2, { functional: true, render: (h) => [h('i'), h('b', { slot: 'title' })] })
    const Menu = old('<p><u><slot name="title" /></u><slot /></p>')
    expect(show(moved('<Menu><Item /></Menu>', { components: { Menu, Item } })).html()).toBe(
      '<p><u><b></b></u><i></i></p>',
    )
  })

  test('a tag in ignoredElements is an element', () => {
    vue2.config.ignoredElements = ['my-map', /^ion-/]
    onTestFinished(() => void (vue2.config.ignoredElements = []))
    const page = moved('<my-map zoom="1"><ion-icon>a</ion-icon></my-map>')
    expect(show(page, withGlobals({})).html()).toBe('<my-map zoom="1"><ion-icon>a</ion-icon></my-map>')
  })

  test('$root is the event bus of both majors', () => {
    const Modal = old('<i />', {
      created() {
        this.$root.$on('kit::show', (id) => this.$root.$emit('kit::shown', id))
      },
    })
    const page = moved('<Modal />', {
      components: { Modal },
      mounted() {
        this.$root.$once('kit::shown', (id) => log.add(`shown ${id}`))
        this.$root.$emit('kit::show', 'a')
        this.$root.$emit('kit::show', 'b')
      },
    })
    show(page, withGlobals({}))
    expect(log.take()).toEqual(['shown a'])
  })

  test("an option that a plugin of Vue 2's reads gets a warning, and one that nobody reads gets none", () => {
    const mixin = {
      mounted() {
        void this.$options.metaInfo
      },
    }
    show(moved('<p />', { name: 'Titled', metaInfo: () => ({}), unread: 1 }), withGlobals({ mixin }))
    expectWarning(/<Titled> is a Vue 3 component, so the plugin of Vue 2's that reads its option metaInfo/)
  })

  test("the template option of a Vue 2 component gets Vue 2's warning", () => {
    const Bare = writtenFor(2, { template: '<b />' })
    show(moved('<p><Bare /></p>', { components: { Bare } }))
    expectWarning(/runtime-only build/)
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

test("a kit's link with a tag puts the address on its anchor, and one class may stand for both", async () => {
  const source =
    '<router-link to="/a" tag="li" active-class="on" exact-active-class="on"><a>A</a></router-link>'
  expect((await showKit(source, '/a/x')).innerHTML).toBe(
    '<li class="on"><a href="/a" aria-current="page">A</a></li>',
  )
  if (isVue2 && isDev) expectWarning(/tag prop is deprecated/)
})

test("a kit's link follows append when it is clicked", async () => {
  const el = await showKit('<p><router-link to="y" append />{{ $route.path }}</p>', '/a/x')
  fire(el.querySelector('a'), 'click')
  await settle()
  await expect.poll(() => el.textContent).toBe('/a/x/y')
})

import { expect, test } from 'vitest'
import * as vue from 'vue'
import { LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import * as Vue from 'vue-lockstep/vue'
import { mountRoot, template } from '../support'
import { renderToString } from '../support/server'
import { createLog, expectWarning, isDev, isVue2, settle } from './support'

const { h } = Vue
const log = createLog()

/** Installs `kit` as a team would: on 2.7 in an app that is shared, and on Vue 3 in the app itself. */
function sharing(kit, options) {
  const share = (app) => (Vue.shareApp(app.use(kit), options), app)
  return isVue2 ? (share(Vue.createApp({})), () => {}) : share
}

test.each([
  ['A', []],
  ['B', [LockstepPlugin, Vue3Timing]],
])("every template gets the app's components, properties and provided values (kit %s)", (name, use) => {
  const key = Symbol()
  const Label = () => h('b', Vue.inject(key))
  const plugin = sharing((app) => {
    app.component(`Kit${name}`, Label).provide(key, 'given')
    app.config.globalProperties[`$kit${name}`] = 'property'
    app.mixin({ computed: { [`$mixed${name}`]: () => 'mixin' } })
  })
  const Child = {
    inject: { option: { from: key } },
    setup: () => ({ host: vue.inject(key), guest: Vue.inject(key) }),
    ...template('<i>{{ option }} {{ host }} {{ guest }}</i>'),
  }
  const { el } = mountRoot(
    {
      components: { Child, Local: Vue.toHost(Label) },
      setup: () => ({ own: Vue.inject(key) }),
      ...template(
        `<p><kit-${name.toLowerCase()} /><Local /><Child />{{ own }} {{ $kit${name} }} {{ $mixed${name} }}</p>`,
      ),
    },
    { use: [...use, plugin] },
  )
  expect(el.innerHTML).toBe('<p><b>given</b><b>given</b><i>given given given</i>given property mixin</p>')
})

test.each(['<p>%</p>', '<Box>%</Box>'])('a directive gets what Vue 3 gives it, in %s', async (frame) => {
  const name = frame[1] === 'p' ? 'plain' : 'slotted'
  const hooks = ['created', 'beforeMount', 'mounted', 'beforeUpdate', 'updated', 'beforeUnmount', 'unmounted']
  const probe = Object.fromEntries(hooks.map((hook) => [hook, (_, { value }) => log.add(`${hook} ${value}`)]))
  let seen
  const local = { mounted: (...args) => (seen = args) }
  const { vm } = mountRoot(
    {
      components: { Box: Vue.toHost((_, { slots }) => h('p', slots.default?.())) },
      directives: { local },
      data: () => ({ n: 1 }),
      ...template(frame.replace('%', `<b v-if="n" v-${name}="n" v-local:arg.mod title="t" />`)),
    },
    { use: [sharing((app) => app.directive(name, probe))] },
  )
  const [el, { instance, arg, modifiers, dir }, vnode] = seen
  expect([instance === vm, vnode.ctx === vm.$, vnode.el === el, dir === local]).toEqual([
    true,
    true,
    true,
    true,
  ])
  expect([arg, modifiers, vnode.type, vnode.props.title]).toEqual(['arg', { mod: true }, 'b', 't'])
  for (const n of [2, 0]) await ((vm.n = n), settle())
  expect(log.take()).toEqual(hooks.map((hook, index) => `${hook} ${index < 3 ? 1 : 2}`))
})

test('what is registered later is shared too, and nothing is read before it is used', () => {
  let shared
  const unused = new Proxy({}, { get: () => log.add('read') })
  const plugin = sharing((app) => (shared = app).component('KitUnused', unused))
  const later = () => {
    shared.component('KitLater', () => h('b')).directive('later', (el) => (el.id = 'x'))
    shared.config.globalProperties.$later = 'later'
  }
  const { el } = mountRoot(template('<p v-later><kit-later />{{ $later }}</p>'), { use: [plugin, later] })
  expect([el.innerHTML, log.take()]).toEqual(['<p id="x"><b></b>later</p>', []])
})

test.runIf(isVue2)("a name that the host has stays the host's, with one warning", () => {
  vue.default.component('both-kits', template('<i>old</i>'))
  vue.default.prototype.$both = 'old'
  sharing((app) => (app.component('BothKits', () => 'new').config.globalProperties.$both = 'new'))
  if (isDev) expectWarning(/<BothKits>, \$both\./)
  expect(mountRoot(template('<p><both-kits />{{ $both }}</p>')).el.textContent).toBe('oldold')
})

test('a prefix gives other names, on both majors', () => {
  const kit = (app) => {
    app.component('XButton', () => h('b')).directive('busy', (el) => (el.id = 'x'))
    app.config.globalProperties.$note = 'note'
  }
  const source = '<p v-plus-busy><plus-x-button /><PlusXButton />{{ $plusNote }}</p>'
  const { el } = mountRoot(template(source), { use: [sharing(kit, { prefix: 'plus' })] })
  expect(el.innerHTML).toBe('<p id="x"><b></b><b></b>note</p>')
})

test('a shared component renders on the server', async () => {
  const plugin = sharing((app) =>
    app.component('KitServer', () => h('b', Vue.inject('server'))).provide('server', 'x'),
  )
  expect(await renderToString(template('<p><kit-server /></p>'), [plugin])).toContain('<b>x</b>')
})

test('a wrong argument is named', () => {
  expect(() => Vue.shareApp({ install() {} })).toThrow(/app must be what createApp\(\)/)
  expect(() => Vue.shareApp(Vue.createApp({}), { prefix: 1 })).toThrow(/prefix must be a word/)
})

// A component of Vue 3 under a root of Vue 2's own, as a kit makes for a message box.
import { expect, onTestFinished, test } from 'vitest'
import { shareVue2 } from 'vue-lockstep/vue2'
import { deferred, expectWarning, isDev, mountRoot } from '../support'
import { createLog, fail, fromVue2, fromVue3, isVue2, moved, old, settle, vue2, vue3 } from './support'

const log = createLog()

function open(options) {
  const vm = new vue2(options).$mount(document.body.appendChild(document.createElement('div')))
  onTestFinished(() => (vm.$destroy(), vm.$el.remove()))
  return vm
}

const lifeOf = (name) => ({
  mounted() {
    log.add(`${name} mounted ${this.$el.isConnected}`)
  },
  activated: log.hook(`${name} activated`),
  deactivated: log.hook(`${name} deactivated`),
})

test('its hooks have run when $mount and $destroy return, children first', () => {
  const Note = moved('<i />', { ...lifeOf('note'), unmounted: log.hook('note gone') })
  const Box = old('<p><Note /></p>', {
    components: { Note },
    ...lifeOf('box'),
    destroyed: log.hook('box gone'),
  })
  const vm = open(old('<div><Box /></div>', { components: { Box }, ...lifeOf('root') }))
  expect(log.take()).toEqual(['note mounted true', 'box mounted true', 'root mounted true'])
  vm.$destroy()
  expect(log.take()).toEqual(['note gone', 'box gone'])
})

test('a transition and keep-alive work around it', async () => {
  const Note = moved('<i />', lifeOf('note'))
  const Page = old('<p><Note /></p>', { components: { Note }, ...lifeOf('page') })
  const source = `<div><transition :css="false" @enter="(_, done) => play('enter', done)" @leave="(_, done) => play('leave', done)">
    <keep-alive><Page v-if="on" /></keep-alive></transition></div>`
  const vm = open(
    old(source, {
      components: { Page },
      data: () => ({ on: false }),
      methods: { play: (phase, done) => (log.add(phase), done()) },
    }),
  )
  const heard = []
  for (const on of [true, false, true]) {
    vm.on = on
    await settle()
    heard.push(log.take())
  }
  expect(heard).toEqual([
    ['note mounted true', 'page mounted true', 'enter', 'note activated', 'page activated'],
    ['leave', 'note deactivated', 'page deactivated'],
    ['enter', 'note activated', 'page activated'],
  ])
})

test('a Suspense in it resolves in its place, and a transition in it appears', async () => {
  const load = deferred()
  const Late = { setup: async () => (await load.promise, () => vue3.h('b')) }
  const Note = moved(
    '<Suspense><Late /><template #fallback><Transition appear :css="false" @enter="note"><i /></Transition></template></Suspense>',
    { components: { Late }, methods: { note: log.hook('appear') } },
  )
  const vm = open(old('<div><hr><Note /><br></div>', { components: { Note } }))
  expect([vm.$el.innerHTML, ...log.take()]).toEqual(['<hr><i></i><br>', 'appear'])
  load.resolve()
  await expect.poll(() => vm.$el.innerHTML).toBe('<hr><b></b><br>')
})

test.skipIf(isVue2)(
  "it has the registrations, the provided values and the error handler of shareVue2's app",
  () => {
    const prepare = (app) => shareVue2(app.provide('unit', 'kg').component('Amount', moved('<b>2</b>')))
    const { errors } = mountRoot({ render: () => null }, { prepare, catchErrors: true })
    const Note = moved('<p><Amount />{{ unit }}</p>', { inject: ['unit'], mounted: fail('boom') })
    const vm = open({ render: (h) => h('div', [h(fromVue3(Note))]) })
    expect([vm.$el.textContent, errors]).toEqual(['2kg', ['boom']])
  },
)

test('a component that has crossed twice is itself again', () => {
  const [Moved, Old] = [moved('<i />'), old('<i />')]
  expect([fromVue3(fromVue3(Moved)) === fromVue3(Moved), fromVue3(fromVue2(Old)) === Old]).toEqual([
    true,
    true,
  ])
  expect(() => fromVue3('note')).toThrow(/component must be a component that is written for Vue 3/)
})

test('what fromVue2 and fromVue3 return works in the templates of both majors', () => {
  const components = {
    Old: fromVue2(old('<b />')),
    Pressable: fromVue2(old('<button />'), { native: ['click'] }),
    Moved: fromVue3(moved('<i />')),
  }
  const source = '<p><Old /><Pressable @click="note" /><Moved /></p>'
  const methods = { note: log.hook('click') }
  // Registered afterwards, they are not wrapped again.
  const [Old, Moved] = [old, moved].map((define) => ({ ...define(source, { methods }), components }))
  for (const Page of [Old, fromVue3(Moved)]) {
    const { $el } = open({ render: (h) => h(Page) })
    $el.querySelector('button').click()
    expect([$el.innerHTML, ...log.take()]).toEqual(['<b></b><button></button><i></i>', 'click'])
  }
})

test.runIf(isDev).each([
  [() => fromVue2(moved('<i />')), /compiled for Vue 3. Use fromVue3/],
  [() => fromVue3(old('<i />')), /a component of Vue 2. Use fromVue2/],
  [() => fromVue3(vue2.extend({})), /a component of Vue 2. Use fromVue2/],
  [() => fromVue3({ default: moved('<i />') }), /Pass its default export/],
  [() => fromVue3(moved('<i />'), vue3.createApp({})), /takes one argument/],
  [() => fromVue2(old('<i />'), { native: ['onClick'] }), /native has "onClick"/],
])('a slip gets a warning that names the fix: %#', (slip, warning) => {
  slip()
  expectWarning(warning)
})

test.each([
  ['fromVue2', (component, options) => fromVue2(component, options)],
  ...(isVue2 ? [['fromHost', (component, options) => vue3.fromHost(component, options)]] : []),
])("what %s returns works in an app of Vue 3's, with its native events", (_, cross) => {
  const el = document.createElement('div')
  const Button = cross(old('<button />'), { native: ['click'] })
  const app = vue3.createApp(
    moved('<Pressable @click="note" />', {
      components: { Pressable: Button },
      methods: { note: log.hook('click') },
    }),
  )
  app.mount(el)
  el.querySelector('button').click()
  app.unmount()
  expect([log.take(), el.innerHTML]).toEqual([['click'], ''])
})

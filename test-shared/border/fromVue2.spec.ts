// Components of Vue 2 in the suite's own app. On 2.7 these templates run on plain Vue.
import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import * as vue from 'vue'
import { LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import { fromVue2, shareVue2, Vue } from 'vue-lockstep/vue2'
import * as VueRouter from 'vue-router'
import { byMajor, createLog, isVue2, mountRoot, settle, template } from '../support'

const { compileToFunctions } = createRequire(import.meta.url)('vue-template-compiler/build.js')
const log = createLog()
const old = (source, options) => ({ ...options, ...compileToFunctions(source) })

const Box = old('<div><slot /></div>')
const Field = old(
  '<input :value="value" @input="$emit(`input`, $event.target.value); $emit(`update:is-dirty`, true)">',
  {
    props: ['value', 'isDirty'],
    methods: { describe: () => 'a field' },
  },
)
const Page = old(
  '<b />',
  Object.fromEntries(
    ['mounted', 'activated', 'deactivated', 'destroyed'].map((name) => [name, log.hook(name)]),
  ),
)

describe.each([
  ['alone', []],
  ['with the plugin and Vue3Timing', [LockstepPlugin, Vue3Timing]],
])('%s', (_, use) => {
  function show(source, guests, { components, ...options } = {}, more = {}) {
    const wrapped = Object.fromEntries(Object.entries(guests).map(([name, guest]) => [name, fromVue2(guest)]))
    return mountRoot(
      { ...options, components: { ...wrapped, ...components }, ...template(source) },
      { use, ...more },
    )
  }

  test.each(['<p>%</p>', '<Box>%</Box>'])('models and refs cross, in %s', async (frame) => {
    const sync = byMajor({ vue2: ':is-dirty.sync', vue3: 'v-model:is-dirty' })
    const source = frame.replace(
      '%',
      `<Field v-if="on" ref="field" v-model.trim="text" ${sync}="isDirty" class="own" />`,
    )
    const { vm, el } = show(source, { Box, Field }, { data: () => ({ on: true, text: 'a', isDirty: false }) })
    const input = el.querySelector('input.own')
    expect([input.value, vm.$refs.field.describe()]).toEqual(['a', 'a field'])
    Object.assign(input, { value: ' b ' }).dispatchEvent(new Event('input'))
    expect([vm.text, vm.isDirty]).toEqual(['b', true])
    vm.on = false
    await settle()
    expect([el.querySelector('input'), vm.$refs.field ?? null]).toEqual([null, null])
  })

  test('state is reactive both ways, and a plain watcher of an array hears of a push', async () => {
    const store = Vue.observable({ n: 1 })
    const List = old('<ul>{{ total }}<slot v-for="item in items" :item="item" /></ul>', {
      props: ['items'],
      computed: { total: (vm) => vm.items.reduce((sum, { n }) => sum + n, 0) },
      watch: { items: log.hook('items') },
    })
    const { vm, el } = show(
      '<p>{{ doubled }}<List :items="items" v-slot="{ item }">,{{ item.n }}:{{ doubled }}</List></p>',
      { List },
      { data: () => ({ items: [{ n: 1 }] }), computed: { doubled: () => store.n * 2 } },
    )
    vm.items.push({ n: 2 })
    vm.items[0].n = 3
    store.n++
    await settle()
    expect([el.textContent, ...log.take()]).toEqual(['45,3:4,2:4', 'items'])
  })

  test("a render that changes the app's state, which it has read, runs again", async () => {
    const state = vue.reactive({ count: 0 })
    const Counter = {
      render(h) {
        const { count } = state
        if (count % 3) state.count++
        return h('b', count)
      },
    }
    const { el } = show('<p><Counter /></p>', { Counter })
    state.count++
    await settle()
    await settle()
    expect(el.textContent).toBe('3')
  })

  test("a computed property that sorts the app's array in place follows each change", async () => {
    const state = vue.reactive({ items: [3, 2] })
    const List = old('<b>{{ sorted }}</b>', { computed: { sorted: () => state.items.sort().join('') } })
    const { el } = show('<p><List /></p>', { List })
    for (const [item, expected] of [
      [1, '123'],
      [0, '0123'],
    ]) {
      state.items.push(item)
      await settle()
      expect(el.textContent).toBe(expected)
    }
  })

  test("a computed property outlives the app's scope in which it was first read", async () => {
    const state = vue.reactive({ count: 0 })
    const doubled = vue.computed(() => state.count * 2)
    const Caption = old('<b>{{ store.label }}</b>', { computed: { store: () => store } })
    const guest = fromVue2(Caption)
    const store = new Vue({ computed: { label: () => `${doubled.value}` } })
    const scope = vue.effectScope()
    scope.run(() => store.label)
    scope.stop()
    const { el } = show('<p><Caption /></p>', { Caption: guest })
    for (const expected of ['2', '4']) {
      state.count++
      await settle()
      expect(el.textContent).toBe(expected)
    }
  })

  test("parts find each other, also through one of the app's components", () => {
    const Group = old('<div><slot /></div>', {
      name: 'Group',
      provide: { group: 'group' },
      mounted() {
        log.add(this.$slots.default[0].componentOptions.propsData.label)
      },
    })
    const Part = old('<i />', {
      props: ['label'],
      inject: ['group', 'own'],
      mounted() {
        const group = [this.$parent, this.$parent.$parent].find((vm) => vm.$options.name === 'Group')
        log.add(`${this.label} ${!!group} ${this.group} ${this.own}`)
      },
    })
    const Own = {
      inject: ['group'],
      provide: { own: 'inner' },
      ...template('<u :title="group"><slot /></u>'),
    }
    const { el } = show(
      '<Group><Part label="a" /><Own><Part label="b" /></Own></Group>',
      { Group, Part },
      { components: { Own }, provide: { own: 'outer' } },
    )
    expect([el.querySelector('u').title, ...log.take()]).toEqual([
      'group',
      'a true group outer',
      'b true group inner',
      'a',
    ])
  })

  test('keep-alive and a transition work around it', async () => {
    const source = `<p><transition :css="false" @enter="(_, done) => play('enter', done)" @leave="(_, done) => play('leave', done)">
      <keep-alive><Page v-if="on" /></keep-alive></transition></p>`
    const methods = { play: (name, done) => (log.add(name), done()) }
    const { vm, el, unmount } = show(source, { Page }, { data: () => ({ on: true }), methods })
    expect(log.take()).toEqual(['mounted', 'activated'])
    vm.on = false
    await settle()
    expect([el.querySelector('b'), ...log.take().sort()]).toEqual([null, 'deactivated', 'leave'])
    vm.on = true
    await settle()
    expect([el.querySelector('b').isConnected, ...log.take().sort()]).toEqual([true, 'activated', 'enter'])
    unmount()
    expect(log.take()).toContain('destroyed')
  })

  test('a transition holds it until the leave is done', async () => {
    let finish
    const source = '<p><transition :css="false" @leave="leave"><Box v-if="on" /></transition></p>'
    const methods = { leave: (_, done) => (finish = done) }
    const { vm, el } = show(source, { Box }, { data: () => ({ on: true }), methods })
    vm.on = false
    await settle()
    expect(el.querySelector('p div')).not.toBe(null)
    finish()
    expect(el.querySelector('p div')).toBe(null)
  })

  test('its new root, v-show and errors reach the app', async () => {
    const Swap = old('<b v-if="on" /><i v-else @click="fail" />', {
      props: ['on'],
      methods: { fail: () => JSON.parse('{') },
    })
    const errorCaptured = (error) => (log.add(error.name), false)
    const Wrapper = { props: ['on'], components: { Swap: fromVue2(Swap) }, ...template('<Swap :on="on" />') }
    const { vm } = show(
      '<p><Wrapper ref="w" v-show="false" :on="on" /></p>',
      {},
      { components: { Wrapper }, data: () => ({ on: true }), errorCaptured },
    )
    vm.on = false
    await settle()
    const { $el } = vm.$refs.w
    $el.click()
    expect([$el.localName, $el.style.display, ...log.take()]).toEqual(['i', 'none', 'SyntaxError'])
  })

  test('a value that it emits is among its props when its own watchers run', async () => {
    const Picker = old('<b @click="isOpen = false; $emit(`input`, 2); $nextTick(note)">{{ value }}</b>', {
      props: ['value'],
      data: () => ({ isOpen: true }),
      watch: { isOpen: 'note' },
      methods: {
        note() {
          log.add(`${this.value} ${this.$el.textContent}`)
        },
      },
    })
    show('<p><Picker v-model="n" /></p>', { Picker }, { data: () => ({ n: 1 }) })
      .el.querySelector('b')
      .click()
    await vue.nextTick()
    expect(log.take()).toEqual(['2 1', '2 2'])
  })

  test('a native event is heard on the root', () => {
    const Native = fromVue2(Box, { native: ['click'] })
    const { el } = show(
      '<p><Native @click="note" /></p>',
      {},
      { components: { Native }, methods: { note: log.hook('click') } },
    )
    el.querySelector('p div').click()
    expect(log.take()).toEqual(['click'])
  })
})

test("shareVue2 gives the app Vue 2's registrations, and gives those the app's router", async () => {
  Vue.component('OldLink', old('<router-link to="/next">{{ $route.path }}</router-link>'))
  Vue.directive('old-mark', { inserted: (el, { value }) => (el.id = value) })
  Vue.prototype.$oldName = 'kit'
  const routes = ['/', '/next'].map((path) => ({ path, component: { render: () => null } }))
  if (isVue2) Vue.use(VueRouter.default)
  const router = isVue2
    ? new VueRouter.default({ routes, mode: 'abstract' })
    : VueRouter.createRouter({ routes, history: VueRouter.createMemoryHistory() })
  await router.push('/')
  const share = (app) => void shareVue2(app.use(isVue2 ? () => {} : router))
  const { el } = mountRoot(
    { router, ...template('<p v-old-mark="$oldName"><old-link /></p>') },
    { use: [share] },
  )
  el.querySelector('#kit a').click()
  await expect.poll(() => el.textContent).toBe('/next')
})

test('a wrong argument is named', () => {
  expect(() => fromVue2('el-input')).toThrow(/component must be/)
  expect(() => fromVue2(Box, { native: 'click' })).toThrow(/native must be a list/)
  expect(() => shareVue2({})).toThrow(/app must be/)
})

describe.skipIf(isVue2)('with what only Vue 3 has', () => {
  const components = { Box: fromVue2(Box), Page: fromVue2(Page) }

  test('a component with several roots moves and leaves as one', async () => {
    const Pair = { props: ['n'], ...template('<i>{{ n }}</i><b>{{ n }}</b>') }
    const { vm, el } = mountRoot({
      components: { ...components, Pair },
      data: () => ({ list: [1, 2, 3] }),
      ...template('<Box><Pair v-for="n in list" :key="n" :n="n" />.</Box>'),
    })
    for (const list of [[3, 1, 2], [2, 4], []]) {
      vm.list = list
      await settle()
      expect(el.textContent).toBe(`${list.map((n) => `${n}${n}`).join('')}.`)
    }
  })

  test('Teleport and Suspense work around it', async () => {
    const Slow = { setup: async () => () => null }
    const source = '<Suspense><Teleport to="body"><Page id="moved" /><Slow /></Teleport></Suspense>'
    const { unmount } = mountRoot({ components: { ...components, Slow }, ...template(source) })
    expect(log.take()).toEqual([])
    await expect.poll(() => document.querySelector('body > #moved')).toBeTruthy()
    unmount()
    expect([document.querySelector('#moved'), ...log.take()]).toEqual([null, 'mounted', 'destroyed'])
  })

  test('the root ends with the app', () => {
    const share = (app) => void shareVue2(app, { destroyed: log.hook('root') })
    mountRoot({ render: () => null }, { use: [share] }).unmount()
    expect(log.take()).toEqual(['root'])
  })
})

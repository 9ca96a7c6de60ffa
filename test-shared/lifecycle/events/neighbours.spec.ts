// `$on` for other events, and hook events on a component that stands in for another. Plain Vue 2.7 gives the values.
import { LockstepPlugin } from 'vue-lockstep'
import * as router from 'vue-router'
import { expect, test, vi } from 'vitest'
import { defineAsyncComponent, h as nativeH } from 'vue'
import {
  byMajor,
  createLog,
  deferred,
  empty,
  h,
  isVue2,
  mountChild,
  mountRoot,
  settle,
  template,
} from '../../support'

const log = createLog()
const use = [LockstepPlugin]

test('$on, $once and $off take any event, and hear $emit after the parent does', () => {
  const { vm } = mountChild(
    { emits: ['save', 'a'], render: empty },
    { use, props: () => ({ onSave: log.hook('parent') }) },
  )
  function listener(...args) {
    log.add([this === vm, ...args])
  }
  vm.$on(['save', 'a'], listener).$once('save', log.hook('once'))
  vm.$emit('save', 1, 2)
  vm.$emit('save', 3)
  expect(log.take()).toEqual(['parent', [true, 1, 2], 'once', 'parent', [true, 3]])

  vm.$off('save', listener).$off(undefined)
  vm.$emit('save')
  vm.$emit('a')
  expect(log.take()).toEqual(['parent', [true]])
})

test('nothing is heard after unmount', async () => {
  const { vm, remove } = mountChild({ render: empty }, { use })
  vm.$on('save', log.hook('heard'))
  await remove()
  vm.$emit('save')
  expect(log.take()).toEqual([])
})

test('a hook event reaches the template and $on once each, also when it is emitted by hand', () => {
  function created() {
    this.$on('hook:mounted', log.hook('own'))
  }
  const props = () => ({ 'onHook:mounted': log.hook('parent') })
  mountChild({ created, render: empty }, { use, props }).vm.$emit('hook:mounted')
  expect(log.take()).toEqual(['parent', 'own', 'parent', 'own'])
})

const LISTENERS = ['created', 'mounted', 'destroyed']
  .map((name) => `@hook:${name}="note('${name}')"`)
  .join(' ')
const withListeners = (tag, components) => ({
  components,
  methods: { note: log.add },
  ...template(`<div><${tag} ${LISTENERS} /></div>`),
})

test('on an async component, they fire once, for what it loads', async () => {
  const loading = deferred()
  const Async = defineAsyncComponent(() => loading.promise)
  const { el, unmount } = mountRoot(withListeners('Async', { Async }), { use })
  await settle()
  expect(log.take()).toEqual([])
  loading.resolve({ render: () => h('b', null, 'loaded') })
  await vi.waitFor(() => expect(el.textContent).toBe('loaded'))
  unmount()
  expect(log.take()).toEqual(['created', 'mounted', 'destroyed'])
})

test('on <router-view>, they fire for each route', async () => {
  const routes = ['/', '/a', '/b'].map((path) => ({ path, component: { render: empty } }))
  const root = withListeners('router-view')
  const prepare = (app) => {
    if (isVue2) app.use(router.default)
    if (isVue2) root.router = new router.default({ mode: 'abstract', routes })
    else app.use(router.createRouter({ history: router.createMemoryHistory(), routes }))
  }
  const { vm } = mountRoot(root, { use, prepare })
  const go = async (path) => (await vm.$router.push(path), await settle(), log.take().sort())
  expect(await go('/')).toEqual(['created', 'mounted'])
  for (const path of ['/a', '/b']) expect(await go(path)).toEqual(['created', 'destroyed', 'mounted'])
})

test.each([
  ['a template', template('<Inner v-bind="$attrs" />')],
  [
    'a setup alone',
    {
      setup:
        (_, { attrs }) =>
        () =>
          nativeH({ render: empty }, byMajor({ vue2: { attrs }, vue3: attrs })),
    },
  ],
  ['nothing to show', { setup: () => () => null }],
])('on a component that places its attributes itself, with %s, they fire once', (_, options) => {
  const Wrapper = { inheritAttrs: false, components: { Inner: { render: empty } }, ...options }
  mountRoot(withListeners('Wrapper', { Wrapper }), { use }).unmount()
  expect(log.take()).toEqual(['created', 'mounted', 'destroyed'])
})

// @vitest-environment node
import * as lockstep from 'vue-lockstep'
import { LockstepPlugin, onErrorCaptured, onServerPrefetch, withLockstep } from 'vue-lockstep'
import { describe, expect, test } from 'vitest'
import * as vue from 'vue'
import { byMajor, createLog, deferred, empty, fail, h, settle } from '../support'
import { renderToString } from '../support/server'

const log = createLog()
const inParent = (component) => ({ render: () => h('p', null, [h(component)]) })

test('there is no DOM', () => {
  expect([typeof window, typeof document]).toEqual(['undefined', 'undefined'])
})

function prefetching() {
  const slowly = (name, loaded) =>
    async function (...args) {
      log.add(name === 'ours' ? `${name} ${args.length} ${!!this.$options}` : name)
      await new Promise((resolve) => setTimeout(resolve))
      loaded.value++
    }
  const loaded = vue.ref(0)
  return {
    mixins: [{ serverPrefetch: slowly('mixin', loaded) }],
    serverPrefetch: slowly('option', loaded),
    setup() {
      vue.onServerPrefetch(slowly('vue', loaded))
      onServerPrefetch(slowly('ours', loaded))
      onServerPrefetch(fail('stopped'))()
      return () => h('b', null, `${loaded.value} loaded`)
    },
  }
}
const ORDERS = {
  vue3: ['vue', 'ours 0 true', 'mixin', 'option'],
  vue2: ['mixin', 'option', 'vue', 'ours 0 true'],
}

describe.each(['vue3', 'vue2'])('order %s', (order) => {
  test.each([
    ['a wrapped root', () => [withLockstep(prefetching(), { order })]],
    ['a wrapped child', () => [inParent(withLockstep(prefetching(), { order }))]],
    ['a child under the plugin', () => [inParent(prefetching()), [[LockstepPlugin, { order }]]]],
  ])('prefetch hooks of %s start in order, and are awaited', async (_, create) => {
    expect(await renderToString(...create())).toContain('4 loaded')
    expect(log.take()).toEqual(ORDERS[order])
  })

  test('creation and errorCaptured follow it too', async () => {
    const Boundary = {
      beforeCreate: log.hook('beforeCreate'),
      errorCaptured: () => (log.add('option'), order === 'vue2'),
      setup() {
        log.add('setup')
        onErrorCaptured(() => (log.add('ours'), order === 'vue3'))
        return () => h({ created: fail('boom'), render: empty })
      },
    }
    await renderToString(withLockstep(Boundary, { order }))
    expect(log.take()).toEqual(
      order === 'vue3'
        ? ['setup', 'beforeCreate', 'ours', 'option']
        : ['beforeCreate', 'setup', 'option', 'ours'],
    )
  })
})

test("a plain host takes Vue 3's order", async () => {
  await renderToString(inParent(prefetching()))
  expect(log.take()).toEqual(ORDERS.vue3)
})

test('nothing client-side starts', async () => {
  const names = Object.keys(lockstep).filter((name) => /^(on(?!Server)|while|useOn|useUnmounted)/.test(name))
  const Component = lockstep.defineComponent({
    setup() {
      for (const name of names) lockstep[name](log.hook(name))
      const { isMounted, isActive } = lockstep.useLifecycleState()
      const count = vue.ref(0)
      lockstep.interruptReactive(() => count.value++)
      return () => h('b', null, `${isMounted.value} ${isActive.value} ${count.value}`)
    },
    created() {
      lockstep.whileMounted(log.hook('with a target'), this)()
      this.$once('hook:beforeDestroy', log.hook('hook event'))
    },
    beforeDestroy: log.hook('beforeDestroy'),
  })
  expect(await renderToString(inParent(Component), [LockstepPlugin])).toContain('false false 1')
  await settle()
  expect(names).toHaveLength(20)
  expect(log.take()).toEqual([])
})

test('concurrent requests share no state', async () => {
  const Page = {
    props: ['request'],
    serverPrefetch() {
      this.request.calls.push('option')
    },
    setup({ request }) {
      const user = vue.ref('')
      const interrupt = lockstep.useInterruptReactive()
      onServerPrefetch(() => {
        request.calls.push('ours')
        return interrupt(async () => (user.value = await request.gate.promise))
      })
      return () => h('b', null, user.value)
    },
  }
  const requests = ['vue2', 'vue3', 'vue2', 'vue3'].map((order) => ({ order, gate: deferred(), calls: [] }))
  const pages = requests.map((request) =>
    renderToString({ render: () => h(Page, { request }) }, [[LockstepPlugin, { order: request.order }]]),
  )
  await settle()
  for (const index of [3, 1, 0, 2]) requests[index].gate.resolve(`user ${index}`)
  expect((await Promise.all(pages)).map((html) => html.match(/user \d/g).join())).toEqual([
    'user 0',
    'user 1',
    'user 2',
    'user 3',
  ])
  expect(requests.map(({ calls }) => calls.join())).toEqual([
    'option,ours',
    'ours,option',
    'option,ours',
    'ours,option',
  ])
})

// A row of docs/differences.md.
test('`serverPrefetch` rejects', async () => {
  const root = {
    ...inParent({ serverPrefetch: async () => fail('boom')(), render: empty }),
    errorCaptured: () => false,
  }
  const outcome = await renderToString(root, [LockstepPlugin]).then(
    () => 'rendered',
    (error) => error.message,
  )
  expect(outcome).toBe(byMajor({ vue2: 'boom', vue3: 'rendered' }))
})

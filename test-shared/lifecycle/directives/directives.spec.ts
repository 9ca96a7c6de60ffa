import clickOutside3 from 'click-outside-vue3'
import clickOutside2 from 'v-click-outside'
import { defineDirective, LockstepPlugin } from 'vue-lockstep'
import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { byMajor, createLog, expectRejected, fail, mountChild, settle, template } from '../../support'

const log = createLog()
const VUE2 = ['bind', 'inserted', 'update', 'componentUpdated', 'unbind']
const VUE3 = ['beforeMount', 'mounted', 'beforeUpdate', 'updated', 'unmounted']
const hooksNamed = (names) => Object.fromEntries(names.map((name) => [name, log.hook(name)]))

const WAYS = {
  defineDirective: (directive) => [{ directives: { x: defineDirective(directive) } }, {}],
  'defineDirective under the plugin': (directive) => [
    { directives: { x: defineDirective(directive) } },
    { use: [LockstepPlugin] },
  ],
  'a local one under the plugin': (directive) => [
    { directives: { x: directive } },
    { use: [LockstepPlugin] },
  ],
  "a mixin's under the plugin": (directive) => [
    { mixins: [{ directives: { x: directive } }] },
    { use: [LockstepPlugin] },
  ],
  'a global one under the plugin': (directive) => [
    {},
    { use: [LockstepPlugin], prepare: (app) => app.directive('x', directive) },
  ],
}

async function lifeOf(directive, way = WAYS.defineDirective, more = {}) {
  const count = ref(0)
  const [options, app] = way(directive)
  const Owner = {
    name: 'Owner',
    setup: () => ({ count }),
    ...template('<p><b v-x:arg.mod="count">{{ count }}</b></p>'),
    ...options,
  }
  const { remove, errors } = mountChild(Owner, { ...app, ...more })
  count.value++
  await settle()
  await remove()
  return [...log.take(), ...errors]
}

describe.each(Object.entries(WAYS))('%s', (_, way) => {
  test.each([[VUE2], [VUE3]])('runs %j, each with the DOM of its moment', async (names) => {
    const note = (name) => (el, binding) =>
      log.add(`${name} ${el.isConnected} ${el.textContent} ${binding.value}`)
    const directive = Object.freeze(Object.fromEntries(names.map((name) => [name, note(name)])))
    const moments = ['false 0 0', 'true 0 0', 'true 0 1', 'true 1 1', 'false 1 1']
    expect(await lifeOf(directive, way)).toEqual(names.map((name, index) => `${name} ${moments[index]}`))
  })

  test('runs `created` and `beforeUnmount` just ahead of their neighbours', async () => {
    const names = ['created', 'beforeMount', 'beforeUnmount', 'unmounted']
    expect(await lifeOf(hooksNamed(names), way)).toEqual(names)
  })

  test("runs only the running major's spelling when both are there", async () => {
    expect(await lifeOf(hooksNamed([...VUE2, ...VUE3]), way)).toEqual(byMajor({ vue2: VUE2, vue3: VUE3 }))
  })

  test('runs a half-migrated directive whole', async () => {
    expect(await lifeOf(hooksNamed(['mounted', 'unbind']), way)).toEqual(['mounted', 'unbind'])
  })

  test('runs one function for mounting and for updating, in mixed spellings', async () => {
    const apply = log.hook('apply')
    expect(await lifeOf({ inserted: apply, updated: apply }, way)).toEqual(['apply', 'apply'])
  })

  test('adds no second call of a function that is there for each major', async () => {
    const [start, refresh] = [log.hook('start'), log.hook('refresh')]
    expect(await lifeOf({ bind: start, mounted: start, update: refresh, updated: refresh }, way)).toEqual([
      'start',
      'refresh',
    ])
  })

  test.each([[VUE2], [VUE3]])('gives %j the owner in both places', async (names) => {
    const hook = (_, { instance, arg, modifiers }, { context }) =>
      log.add([instance.$options.name, context === instance, arg, modifiers.mod])
    const calls = await lifeOf(Object.fromEntries(names.map((name) => [name, hook])), way)
    expect(calls).toEqual(names.map(() => ['Owner', true, 'arg', true]))
  })
})

test('names that do not pair up are separate hooks', async () => {
  expect(await lifeOf(hooksNamed(['bind', 'mounted']))).toEqual(['bind', 'mounted'])
  expect(await lifeOf(hooksNamed(['created', 'bind', 'beforeUnmount', 'unbind']))).toEqual([
    'created',
    'bind',
    'beforeUnmount',
    'unbind',
  ])
})

test('a function means mounted and updated', async () => {
  expect(await lifeOf((el) => log.add(`${el.isConnected} ${el.textContent}`))).toEqual(['true 0', 'true 1'])
})

test('a failing hook does not stop its neighbour', async () => {
  const directive = { beforeUnmount: fail('boom'), unmounted: log.hook('unmounted') }
  expect(await lifeOf(directive, undefined, { catchErrors: true })).toEqual(['unmounted', 'boom'])
})

test('the plugin keeps app.directive(name) a getter, and leaves functions alone', async () => {
  const calls = await lifeOf((el) => log.add(el.isConnected), WAYS['a global one under the plugin'])
  expect(calls).toEqual([byMajor({ vue2: false, vue3: true }), true])
  const { host } = mountChild(template('<p />'), WAYS['a global one under the plugin']({ deep: true })[1])
  expect(host.directive('x').deep).toBe(true)
})

test.each([undefined, 'focus'])('%o is no directive', (definition) => {
  expectRejected(() => defineDirective(definition), 'definition', 'an object or a function')
})

describe.each([
  ['v-click-outside, for Vue 2', clickOutside2, 2],
  ['click-outside-vue3, for Vue 3', clickOutside3, 3],
])('%s', (_, plugin, major) => {
  /** How often the handler has been called after a touch inside, one outside, and one after unmount. */
  async function callsWith(use) {
    vi.useFakeTimers()
    const close = vi.fn()
    const { el, remove } = mountChild(
      { methods: { close }, ...template('<p v-click-outside="close" />') },
      { use },
    )
    const touch = (target) => {
      vi.runAllTimers()
      for (const type of ['touchstart', 'click']) target.dispatchEvent(new Event(type, { bubbles: true }))
      return close.mock.calls.length
    }
    const calls = [touch(el.querySelector('p')), touch(document.body)]
    await remove()
    return [...calls, touch(document.body)]
  }

  test('works on its own major only', async () => {
    expect(await callsWith([plugin])).toEqual(major === globalThis.suite.major ? [0, 1, 1] : [0, 0, 0])
  })

  test('reacts and cleans up on both under the plugin', async () => {
    expect(await callsWith([LockstepPlugin, plugin])).toEqual([0, 1, 1])
  })
})

import { LockstepPlugin, withLockstep } from 'vue-lockstep'
import { describe, expect, test, vi } from 'vitest'
import { byMajor, createLog, empty, h, mountChild, mountRoot } from '../../support'

const log = createLog()

describe.each([
  ['wrapped', withLockstep, []],
  ['under the plugin', (definition) => definition, [LockstepPlugin]],
  [
    'wrapped twice, under the plugin',
    (definition) => withLockstep(withLockstep(definition)),
    [LockstepPlugin],
  ],
  ["in order 'native'", (definition) => withLockstep(definition, { order: 'native' }), []],
])('%s', (_, wrap, use) => {
  describe.each([
    ['a child', mountChild],
    ['a root', mountRoot],
  ])('%s', (_, mount) => {
    function teardownOf(definition) {
      mount(wrap({ render: empty, ...definition }), { use }).unmount()
      return log.take()
    }

    test.each(['beforeDestroy', 'beforeUnmount', 'destroyed', 'unmounted'])('runs %s once', (name) => {
      expect(teardownOf({ [name]: log.hook(name) })).toEqual([name])
    })

    test("runs mixed spellings in Vue's merge order", () => {
      const calls = teardownOf({
        beforeUnmount: log.hook('own'),
        mixins: [
          { beforeDestroy: log.hook('mixin 1'), mixins: [{ beforeUnmount: [log.hook('a'), log.hook('b')] }] },
          { beforeUnmount: log.hook('mixin 2') },
        ],
        extends: { beforeDestroy: log.hook('base'), extends: { beforeUnmount: log.hook('base of base') } },
      })
      expect(calls).toEqual(['base of base', 'base', 'a', 'b', 'mixin 1', 'mixin 2', 'own'])
    })

    test('runs a mixin once, however often it is included', () => {
      const mixin = { beforeDestroy: log.hook('before'), unmounted: log.hook('after') }
      expect(teardownOf({ mixins: [mixin, { mixins: [mixin] }, withLockstep(mixin)] })).toEqual([
        'before',
        'after',
      ])
    })

    test("runs only the running major's spelling when an object has both", () => {
      const calls = teardownOf({ beforeDestroy: log.hook('vue2'), beforeUnmount: log.hook('vue3') })
      expect(calls).toEqual([byMajor({ vue2: 'vue2', vue3: 'vue3' })])
    })

    // Each major's spelling calls the other's, which only that way round is a plain function.
    const [native, foreign] = byMajor({
      vue2: ['beforeDestroy', 'beforeUnmount'],
      vue3: ['beforeUnmount', 'beforeDestroy'],
    })
    const delegating = {
      [foreign]: log.hook('delegate'),
      [native]() {
        this.$options[foreign].call(this)
      },
    }

    test('lets one spelling call the other through $options', () => {
      expect(teardownOf(delegating)).toEqual(['delegate'])
      expect(teardownOf({ mixins: [delegating], [foreign]: log.hook('own') })).toEqual(['delegate', 'own'])
      expect(teardownOf({ ...delegating, mixins: [{ [foreign]: log.hook('mixin') }] })).toEqual([
        'mixin',
        'delegate',
      ])
    })
  })
})

test('a wrapped mixin brings its own names into a plain host, and leaves the host its own', () => {
  const mixin = withLockstep({ beforeDestroy: log.hook('before'), unmounted: log.hook('after') })
  const foreign = byMajor({ vue2: 'unmounted', vue3: 'destroyed' })
  mountChild({ mixins: [mixin], [foreign]: log.hook('host'), render: empty }).unmount()
  expect(log.take()).toEqual(['before', 'after'])
})

test('under the plugin, later global mixins come first, in either spelling', () => {
  const prepare = (app) => {
    app.mixin({ beforeUnmount: log.hook('global 1') })
    app.mixin({ beforeDestroy: log.hook('global 2') })
    app.mixin({ mixins: [{ beforeUnmount: log.hook('global 3') }] })
  }
  mountRoot({ beforeDestroy: log.hook('own'), render: empty }, { use: [LockstepPlugin], prepare }).unmount()
  expect(log.take()).toEqual(['global 1', 'global 2', 'global 3', 'own'])
})

test.each(['beforeDestroy', 'beforeUnmount'])('so does an earlier global mixin with %s', (name) => {
  const earlier = { install: (app) => app.mixin({ [name]: log.hook('global') }) }
  mountRoot({ beforeDestroy: log.hook('own'), render: empty }, { use: [earlier, LockstepPlugin] }).unmount()
  expect(log.take()).toEqual(['global', 'own'])
})

test('wrapping changes nothing that it was given', () => {
  const hook = vi.fn()
  const mixins = Object.freeze([Object.freeze({ beforeDestroy: hook, unmounted: hook })])
  const definition = Object.freeze({
    mixins,
    extends: Object.freeze({ destroyed() {} }),
    setup() {},
    render: empty,
  })
  for (const order of ['vue2', 'vue3']) mountChild(withLockstep(definition, { order })).unmount()
  expect(hook).toHaveBeenCalledTimes(4)
})

test('the plugin changes no definition, and another app sees none of its work', () => {
  const definition = { beforeDestroy: log.hook('vue2'), unmounted: log.hook('vue3'), render: empty }
  const written = { ...definition }
  mountChild(definition, { use: [LockstepPlugin] }).unmount()
  expect(log.take()).toEqual(['vue2', 'vue3'])
  // Vue 2 adds `_Ctor` itself.
  expect({ ...definition, _Ctor: undefined }).toEqual(written)
  mountChild(definition).unmount()
  expect(log.take()).toEqual([byMajor({ vue2: 'vue2', vue3: 'vue3' })])
})

test('a component that has already been used can still be wrapped', () => {
  const definition = { beforeDestroy: log.hook('vue2'), unmounted: log.hook('vue3'), render: empty }
  mountChild({ render: () => [definition, withLockstep(definition)].map((type) => h(type))[1] }).unmount()
  expect(log.take()).toEqual(['vue2', 'vue3'])
})

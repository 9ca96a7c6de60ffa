// A wrapped definition still looks like what was written, to Vue and to the code in it.
import { defineComponent, LockstepPlugin, withLockstep } from 'vue-lockstep'
import { describe, expect, test } from 'vitest'
import { reactive, ref } from 'vue'
import { byMajor, createLog, empty, h, mountChild, mountRoot } from '../../support'

const log = createLog()

describe.each([
  ['wrapped', defineComponent, []],
  ['wrapped twice', (definition) => withLockstep(defineComponent(definition), { order: 'vue2' }), []],
  ['wrapped under the plugin', defineComponent, [LockstepPlugin]],
  ['under the plugin', (definition) => definition, [LockstepPlugin]],
])('%s', (_, wrap, use) => {
  describe.each([mountChild, mountRoot])('%o', (mount) => {
    test('a method can call its base, at any depth of extends', () => {
      const Root = { beforeCreate() {}, destroyed() {}, methods: { greet: () => 'root' } }
      const Base = { extends: Root, unmounted() {}, methods: { greet: () => 'base' } }
      const Component = wrap({
        extends: Base,
        methods: {
          greet() {
            const base = this.$options.extends
            return `own ${base.methods.greet.call(this)} ${base.extends.methods.greet.call(this)}`
          },
        },
        render: empty,
      })
      expect(mount(Component, { use }).vm.greet()).toBe('own base root')
      expect(Component.extends.methods).toBe(Base.methods)
    })

    test('$options has the mixins and the hook names that were written, and no base that was not', () => {
      const [beforeDestroy, unmounted] = [log.hook('before'), log.hook('after')]
      const mixins = [{ methods: { help() {} } }]
      const { vm, unmount } = mount(wrap({ mixins, beforeDestroy, unmounted, render: empty }), { use })
      const { $options } = vm
      expect([$options.extends, $options.mixins]).toEqual([undefined, mixins])
      expect([$options.beforeDestroy, $options.unmounted].flat()).toEqual([beforeDestroy, unmounted])
      unmount()
      expect(log.take()).toEqual(['before', 'after'])
    })

    test('inherited options count', () => {
      const inherited = { created: log.hook('created'), beforeDestroy: log.hook('before'), render: empty }
      const definition = Object.assign(Object.create(inherited), {
        unmounted: log.hook('after'),
        render: empty,
      })
      // Vue 3 itself drops what a root inherits.
      byMajor({ vue2: mount, vue3: mountChild })(wrap(definition), { use }).unmount()
      expect(log.take()).toEqual(['created', 'before', 'after'])
    })
  })
})

test('$options.extends is the very base that was written', () => {
  const Base = { beforeCreate() {}, beforeDestroy() {}, unmounted() {} }
  expect(mountChild(defineComponent({ extends: Base, render: empty })).vm.$options.extends).toBe(Base)
})

test("a global mixin's inherited hooks run under the plugin", () => {
  const prepare = (app) =>
    app.mixin(Object.create({ created: log.hook('created'), unmounted: log.hook('after') }))
  mountRoot({ render: empty }, { use: [LockstepPlugin], prepare }).unmount()
  expect(log.take()).toEqual(['created', 'after'])
})

test.each([
  ['a reactive object', () => reactive({ n: 1 })],
  ['a ref', () => ({ n: ref(1) })],
  ['a plain value', () => ({ n: 1 })],
])('beforeCreate can write to what setup returned: %s', (_, setup) => {
  const Component = defineComponent({
    setup,
    beforeCreate() {
      this.n = 2
    },
    render() {
      return h('i', null, `${this.n}`)
    },
  })
  expect(mountChild(Component).el.textContent).toBe('2')
})

test('a method with the name of a hook stays a method', () => {
  const methods = { beforeUnmount: log.hook('called'), beforeDestroy: log.hook('called') }
  mountChild(defineComponent({ methods, render: empty }), { use: [LockstepPlugin] }).unmount()
  expect(log.take()).toEqual([])
})

// The layer splits `$destroy` in two. What that leaves behind must be what plain Vue leaves.
import { LockstepPlugin } from 'vue-lockstep'
import { describe, expect, test } from 'vitest'
import Vue, { effectScope, onScopeDispose, onUnmounted } from 'vue'
import { createLog, empty, h, mountChild, mountRoot, template } from '../test-shared/support'

const log = createLog()

describe.each([
  ['plain Vue', []],
  ['the plugin', [LockstepPlugin]],
])('with %s', (_, use) => {
  /** Mounts `inner` below the component that `remove()` takes out. */
  function mountInner(inner, props) {
    const app = mountChild({ render: () => h('p', null, [h(inner, props)]) }, { use })
    return { ...app, vm: app.vm.$children[0] }
  }

  // Without a `destroyed` hook, the second half does not go through Vue.
  describe.each([
    ['no destroyed hook', {}],
    ['a destroyed hook', { destroyed() {} }],
  ])('a component with %s', (_, hooks) => {
    test('ends destroyed once, without its listeners, directives and refs', async () => {
      const { vm, remove } = mountInner(
        {
          ...hooks,
          beforeDestroy: log.hook('before'),
          directives: { mark: { unbind: log.hook('unbind') } },
          ...template('<b v-mark ref="root" />'),
        },
        { onSave: log.hook('save') },
      )
      await remove()
      vm.$destroy()
      vm.$emit('save')
      expect(log.take()).toEqual(['before', 'unbind'])
      expect([vm._isDestroyed, vm.$refs.root, vm.$el.__vue__]).toEqual([true, undefined, null])
    })

    test('is heard until its children are gone', async () => {
      const Child = {
        destroyed() {
          this.$parent.$emit('save', 'child')
        },
        render: empty,
      }
      const setup = (_, { emit }) => effectScope().run(() => onScopeDispose(() => emit('save', 'scope')))
      await mountInner({ ...hooks, setup, render: () => h(Child) }, { onSave: log.add }).remove()
      expect(log.take()).toEqual(['scope', 'child'])
    })

    test.each([
      ['hook', (vm) => onUnmounted(log.hook('late'), vm)],
      ['event', (vm) => vm.$on('hook:destroyed', log.hook('late'))],
    ])('runs a %s that a child adds as it goes', async (_, add) => {
      const Child = {
        destroyed() {
          add(this.$parent)
        },
        render: empty,
      }
      await mountInner({ ...hooks, render: () => h(Child) }).remove()
      expect(log.take()).toEqual(['late'])
    })

    test('gives up its data, which can then gain a property', async () => {
      const shared = {}
      await mountInner({ ...hooks, data: () => shared, render: empty }).remove()
      Vue.set(shared, 'late', 1)
      expect(shared.late).toBe(1)
    })

    test('can render at once in beforeDestroy', async () => {
      const inner = {
        ...hooks,
        data: () => ({ text: 'old' }),
        beforeDestroy() {
          this.text = 'new'
          this._update(this._render())
          log.add(this.$el.textContent)
        },
        ...template('<b>{{ text }}</b>'),
      }
      await mountInner(inner).remove()
      expect(log.take()).toEqual(['new'])
    })
  })

  test('a root that makes a child before it mounts still mounts over its element', () => {
    const { el } = mountRoot(
      {
        created() {
          new this.$options._base({ parent: this })
        },
        render: () => h('b'),
      },
      { use },
    )
    expect(el.innerHTML).toBe('<b></b>')
  })
})

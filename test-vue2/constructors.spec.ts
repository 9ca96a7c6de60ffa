import { defineComponent, getMigrationReport, LockstepPlugin, withLockstep } from 'vue-lockstep'
import { describe, expect, test } from 'vitest'
import Vue, { onMounted } from 'vue'
import { createLog, empty, h, mountChild, mountRoot, template } from '../test-shared/support'

const log = createLog()

const chain = (Base) =>
  Base.extend({ beforeUnmount: log.hook('base'), mixins: [{ beforeUnmount: log.hook('mixin of base') }] })
    .extend({ beforeDestroy: log.hook('middle') })
    .extend({ beforeUnmount: log.hook('last'), render: empty })
const CHAIN = ['mixin of base', 'base', 'middle', 'last']

describe('a Vue.extend constructor', () => {
  test('is wrapped as a constructor, and is itself left alone', () => {
    const Plain = chain(Vue)
    const Wrapped = withLockstep(Plain)
    const vm = new Wrapped().$mount()
    vm.$destroy()
    expect(log.take()).toEqual(CHAIN)
    new Plain().$mount().$destroy()
    expect(log.take()).toEqual(['middle'])
  })

  test('gets order and creation order, and keeps what a loader attached to its options', () => {
    const Plain = Vue.extend({
      beforeCreate: log.hook('beforeCreate'),
      mounted: log.hook('mounted'),
      setup: () => void [log.add('setup'), onMounted(log.hook('onMounted'))],
    })
    Plain.options.render = () => h('b', null, 'attached')
    expect(mountChild(defineComponent(Plain)).el.textContent).toBe('attached')
    expect(log.take()).toEqual(['setup', 'beforeCreate', 'onMounted', 'mounted'])
  })

  test.each([
    ['wrapped', withLockstep, []],
    ['under the plugin', (definition) => definition, [LockstepPlugin]],
  ])('works as a mixin or a base, %s', (_, wrap, use) => {
    for (const options of [{ mixins: [chain(Vue)] }, { extends: chain(Vue) }]) {
      mountChild(wrap({ ...options, beforeUnmount: log.hook('own') }), { use }).unmount()
      expect(log.take()).toEqual([...CHAIN, 'own'])
    }
  })

  test.each(['before', 'after'])('made %s the plugin is installed, survives later global mixins', (when) => {
    const root = { render: () => h(Made) }
    let Made
    const make = { install: (Base) => (Made = chain(Base)) }
    const { host, unmount } = mountRoot(root, {
      use: when === 'before' ? [make, LockstepPlugin] : [LockstepPlugin, make],
    })
    unmount()
    expect(log.take()).toEqual(CHAIN)
    for (const name of ['one', 'two']) {
      host.mixin({ beforeUnmount: log.hook(name) })
      new Made().$destroy()
    }
    expect(log.take()).toEqual(['one', ...CHAIN, 'one', 'two', ...CHAIN])
  })

  test('is reported as it was written, whatever later global mixins merge into it', () => {
    const { host } = mountRoot({ render: empty }, { use: [[LockstepPlugin, { report: true }]] })
    const Base = host.extend({ beforeUnmount() {} })
    new Base()
    for (const name of ['one', 'two']) {
      host.mixin({ created: log.hook(name) })
      new Base()
    }
    new (Base.extend({ name: 'Late' }))()
    log.take()
    expect(getMigrationReport().filter(({ component }) => component === 'Late')).toMatchObject([
      { kind: 'vue3-name', phase: 'beforeUnmount' },
    ])
  })
})

test('$destroy() by hand runs each hook once, whenever the element goes', async () => {
  const Child = { beforeUnmount: log.hook('child before'), unmounted: log.hook('child after'), render: empty }
  const { vm, el, remove } = mountChild(
    { beforeUnmount: log.hook('before'), render: () => h('p', null, [h(Child)]) },
    { use: [LockstepPlugin] },
  )
  vm.$destroy()
  await remove()
  expect(log.take()).toEqual(['before', 'child before', 'child after'])
  expect(el.innerHTML).toBe('<div><hr></div>')
})

test('a removed component leaves $children, and its parent still has it in beforeUnmount', async () => {
  const Child = { render: empty }
  const Parent = {
    beforeUnmount() {
      log.add(this.$children.length)
    },
    render: () => h('p', null, [h(Child)]),
  }
  const { parent, remove } = mountChild(Parent, { use: [LockstepPlugin] })
  await remove()
  expect([log.take(), parent.$children]).toEqual([[1], []])
})

test('a tree below v-once still tears down in the document', async () => {
  const Child = {
    beforeUnmount() {
      log.add(this.$el.isConnected)
    },
    render: empty,
  }
  const { vm, remove } = mountChild(
    { components: { Child }, ...template('<p><Child v-once /></p>') },
    { use: [LockstepPlugin] },
  )
  vm.$forceUpdate()
  await Vue.nextTick()
  await remove()
  expect(log.take()).toEqual([true])
})

test('other events are untouched by the plugin', () => {
  const { vm } = mountChild({ render: empty }, { use: [LockstepPlugin] })
  vm.$on(['save', 'vue:custom'], log.add)
    .$emit('save', 1)
    .$emit('vue:custom', 2)
    .$off('save')
    .$emit('save', 3)
  expect(log.take()).toEqual([1, 2])
})

// Forms of definition that only Vue 2 has, and the hooks that its tools add to them.
import Component from 'vue-class-component'
import hotReload from 'vue-hot-reload-api'
import { defineComponent, getMigrationReport, LockstepPlugin, onMounted, withLockstep } from 'vue-lockstep'
import { traceLifecycle } from 'vue-lockstep/testing'
import { describe, expect, test } from 'vitest'
import Vue, { getCurrentInstance, nextTick } from 'vue'
import { createLog, empty, h, mountChild, mountRoot, runtime } from '../test-shared/support'

const log = createLog()
const WAYS = [
  ['wrapped', withLockstep, []],
  ['under the plugin', (definition) => definition, [LockstepPlugin]],
]

function createVue(...plugins) {
  const { host } = runtime.createApp()
  for (const plugin of plugins) host.use(...[plugin].flat())
  return host
}

describe('with hot reload', () => {
  hotReload.install(Vue)
  let files = 0
  function followed(options) {
    const id = `file ${++files}`
    hotReload.createRecord(id, options)
    return [options, id]
  }

  describe.each(WAYS)('%s', (_, wrap, use) => {
    test("Vue 3's name runs, and the tool's hook too", () => {
      const [options, id] = followed({ beforeUnmount: log.hook('before'), render: empty })
      const { unmount } = mountChild(wrap(options), { use })
      expect(window.__VUE_HOT_MAP__[id].instances).toHaveLength(1)
      unmount()
      expect([log.take(), window.__VUE_HOT_MAP__[id].instances]).toEqual([['before'], []])
    })

    test('a file with both names still runs one', () => {
      const [options] = followed({
        beforeUnmount: log.hook('vue3'),
        beforeDestroy: log.hook('vue2'),
        render: empty,
      })
      mountChild(wrap(options), { use }).unmount()
      expect(log.take()).toEqual(['vue2'])
    })

    test.each([
      ['options', (options) => options],
      ['a constructor', (options) => Vue.extend(options)],
    ])('a reloaded file of %s runs its new hooks alone', async (_, define) => {
      const version = (name) => define({ beforeUnmount: log.hook(name), render: empty })
      const optionsOf = (definition) => definition.options || definition
      const first = version('first')
      const [, id] = followed(optionsOf(first))
      // A constructor of the global Vue is out of a local plugin's reach.
      const { unmount } = mountChild((first.options ? withLockstep : wrap)(first), { use })
      for (const name of ['second', 'third']) {
        hotReload.reload(id, optionsOf(version(name)))
        await nextTick()
      }
      unmount()
      expect(log.take()).toEqual(['first', 'second', 'third'])
    })
  })

  test("the tool's hooks are neither reported nor traced", () => {
    const [options] = followed({ name: 'Hot', setup: () => void onMounted(() => {}), render: empty })
    const trace = traceLifecycle()
    mountChild(options, { use: [[LockstepPlugin, { report: true }], trace] }).unmount()
    expect(getMigrationReport().filter(({ component }) => component === 'Hot')).toEqual([])
    expect(String(trace)).toBe('Hot setup (composition)\nHot mounted (composition)')
  })
})

describe('a wrapped constructor', () => {
  test.each(['before', 'after'])("runs a global mixin's watcher once, if added %s wrapping", async (when) => {
    const Base = createVue()
    const addMixin = () => Base.mixin({ watch: { n: log.hook('global') } })
    if (when === 'before') addMixin()
    const Wrapped = withLockstep(Base.extend({ data: () => ({ n: 0 }), watch: { n: log.hook('own') } }))
    if (when === 'after') addMixin()
    new Wrapped().n++
    await nextTick()
    expect(log.take()).toEqual(['global', 'own'])
  })

  test.each(['before', 'after'])("has order 'vue3' if the plugin came %s it with another", (when) => {
    const Base = createVue()
    const install = () => Base.use(LockstepPlugin, { order: 'vue2' })
    if (when === 'before') install()
    const Parent = Base.extend({ beforeCreate: log.hook('beforeCreate') })
    const setup = () => void [log.add('setup'), onMounted(log.hook('onMounted'))]
    const Wrapped = withLockstep(Parent.extend({ setup, mounted: log.hook('mounted'), render: empty }))
    if (when === 'after') install()
    new Wrapped().$mount()
    expect(log.take()).toEqual(['setup', 'beforeCreate', 'onMounted', 'mounted'])
  })

  test('made inside a setup leaves the current instance as it was', () => {
    const Wrapped = withLockstep(Vue.extend({ beforeCreate: log.hook('beforeCreate') }))
    const setup = () => {
      const { proxy } = getCurrentInstance()
      new Wrapped()
      log.add(getCurrentInstance()?.proxy === proxy)
      onMounted(log.hook('mounted'))
    }
    mountChild({ setup, render: empty })
    expect(log.take()).toEqual(['beforeCreate', true, 'mounted'])
  })

  test('as a base still has its options', () => {
    const Base = Vue.extend({ beforeUnmount() {}, methods: { greet: () => 'base' } })
    const Wrapped = defineComponent({ extends: Base, render: empty })
    expect(Wrapped.extends.options.methods.greet()).toBe('base')
    expect(mountChild(Wrapped).vm.$options.extends).toBe(Base)
  })
})

test('a functional component comes back as it is', () => {
  const options = { functional: true, render: (h) => h('b') }
  for (const definition of [options, Vue.extend(options)]) expect(withLockstep(definition)).toBe(definition)
})

test("an instance made from a child's options writes nothing to Object.prototype", () => {
  const before = Object.getOwnPropertyNames(Object.prototype)
  const Child = {
    setup: () => void onMounted(log.hook('onMounted')),
    mounted: log.hook('mounted'),
    render: empty,
  }
  const { vm } = mountChild({ ...Child, beforeUnmount: log.hook('before') }, { use: [LockstepPlugin] })
  log.take()
  new vm.constructor({ ...vm.$options }).$destroy()
  expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before)
  expect(log.take()).toEqual(['before'])
})

test.each(WAYS)("a class component runs Vue 3's teardown names, %s", (_, wrap, use) => {
  const Base = createVue(...use)
  const Parent = Component(
    class extends Base {
      beforeUnmount() {
        log.add('parent before')
      }
    },
  )
  const Child = Component(
    class extends Parent {
      beforeUnmount() {
        log.add('child before')
      }
      unmounted() {
        log.add('child after')
      }
      render() {
        return h('i')
      }
    },
  )
  mountChild(wrap(Child)).unmount()
  expect(log.take()).toEqual(['parent before', 'child before', 'child after'])
})

test("a plain constructor's method with the name of a hook stays a method", () => {
  mountRoot(withLockstep(Vue.extend({ methods: { unmounted: log.hook('called') }, render: empty }))).unmount()
  expect(log.take()).toEqual([])
})

test.each(WAYS)('so does one whose constructor takes an argument, %s', async (_, wrap, use) => {
  const Base = createVue(...use)
  const Clock = Component({ render: empty })(
    class extends Base {
      constructor(options) {
        super(options)
      }
      unmounted() {
        log.add('unmounted')
      }
    },
  )
  await mountChild(wrap(Clock)).remove()
  expect(log.take()).toEqual(['unmounted'])
})

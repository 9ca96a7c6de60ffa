import { defineComponent, LockstepPlugin, onMounted, withLockstep } from 'vue-lockstep'
import { describe, expect, test, vi } from 'vitest'
import * as vue from 'vue'
import {
  byMajor,
  createLog,
  empty,
  expectRejected,
  expectWarning,
  h,
  isVue2,
  mountChild,
  mountRoot,
  settle,
} from '../../support'

describe('single-file components with <script setup> beside <script>', () => {
  const TRACES = {
    vue3: ['setup', 'beforeCreate', 'onMounted', 'mounted', 'beforeDestroy', 'unmounted'],
    vue2: ['beforeCreate', 'setup', 'mounted', 'onMounted', 'beforeDestroy', 'unmounted'],
  }

  async function traceOf(file, order, wrap = (component) => component) {
    vi.resetModules()
    const { log, settings } = await import('./fixtures/shared')
    settings.order = order
    const { default: component } = await import(`./fixtures/${file}.vue`)
    const { el, remove } = mountChild(wrap(component), { props: () => ({ label: 'hello' }) })
    expect(el.textContent).toBe('hello')
    await remove()
    return log.take()
  }

  test.each([
    ['Both', 'vue3'],
    ['Both', 'vue2'],
    ['BothTyped', 'vue3'],
  ])('%s in order %s', async (file, order) => {
    expect(await traceOf(file, order)).toEqual(TRACES[order])
  })

  // For TypeScript the compiler copies the options, and puts `setup` on the copy.
  test('in TypeScript, Vue 3 runs beforeCreate first only if the finished component is wrapped', async () => {
    const [first, second, ...rest] = TRACES.vue2
    expect(await traceOf('BothTyped', 'vue2')).toEqual(
      byMajor({ vue2: TRACES.vue2, vue3: [second, first, ...rest] }),
    )
    expectWarning(/beforeCreate could not run before setup/, isVue2 ? 0 : 1)
    expect(await traceOf('BothTyped', 'vue2', withLockstep)).toEqual(TRACES.vue2)
  })
})

test('defineComponent takes a setup function, and options beside it', () => {
  const mounted = vi.fn()
  const Greeting = defineComponent(
    function Greeting(props) {
      onMounted(mounted)
      return () => h('b', null, props.name)
    },
    { props: ['name'] },
  )
  expect(mountChild(Greeting, { props: () => ({ name: 'you' }) }).el.textContent).toBe('you')
  expect(mounted).toHaveBeenCalledOnce()
  expect(Greeting.name).toBe('Greeting')
})

test('functional components keep working', () => {
  const Functional = byMajor({
    vue2: { functional: true, render: (h) => h('b', 'plain') },
    vue3: () => h('b', null, 'plain'),
  })
  expect(mountChild(withLockstep(Functional), { use: [LockstepPlugin] }).el.textContent).toBe('plain')
})

test('async components keep working, and the plugin reaches what they load', async () => {
  const log = createLog()
  const loaded = {
    beforeDestroy: log.hook('before'),
    unmounted: log.hook('after'),
    render: () => h('b', null, 'loaded'),
  }
  const Async = vue.defineAsyncComponent(async () => loaded)
  expect(withLockstep(Async)).toBe(Async)
  const { el, remove } = mountChild(Async, { use: [LockstepPlugin] })
  await vi.waitFor(() => expect(el.textContent).toBe('loaded'))
  await remove()
  expect(log.take()).toEqual(['before', 'after'])
})

test('the rest of a definition works as before', async () => {
  const Component = defineComponent({
    extends: { props: ['a'], data: () => ({ b: 'base' }) },
    mixins: [{ data: () => ({ b: 'mixin' }), provide: () => ({ c: 'provided' }) }],
    render() {
      return h('p', null, [
        `${this.a} ${this.b} `,
        h({
          inject: ['c'],
          render() {
            return h('i', null, this.c)
          },
        }),
      ])
    },
  })
  const { el } = mountRoot({ render: () => h(Component, { a: 'prop' }) })
  await settle()
  expect(el.textContent).toBe('prop mixin provided')
})

test.each([undefined, null, 'div', 1])('%o is no definition', (definition) => {
  expectRejected(() => withLockstep(definition), 'definition', 'an object or a function')
  expectRejected(() => defineComponent(definition), 'definition', 'an object or a function')
})

test('a stray value among the mixins is left for Vue to judge', () => {
  expect(() => withLockstep({ mixins: [undefined], render: empty })).not.toThrow()
})

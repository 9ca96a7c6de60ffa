import {
  useErrorBoundary,
  useInterruptReactive,
  useLifecycleState,
  useOnMounted,
  useOnUpdated,
  useUnmounted,
} from 'vue-lockstep'
import { describe, expect, test, vi } from 'vitest'
import { getCurrentInstance, isReadonly, ref } from 'vue'
import {
  createLog,
  deferred,
  empty,
  expectRejected,
  expectWarning,
  fail,
  h,
  mountChild,
  mountRoot,
  mountTab,
  settle,
} from '../../support'

const log = createLog()

describe('useOnMounted', () => {
  test('runs each callback once, in order, with the instance; an async one blocks nothing', async () => {
    const never = deferred()
    const { vm } = mountChild({
      name: 'Child',
      setup() {
        useOnMounted(async (instance) => {
          log.add(`${instance.$options.name} ${instance.$el.isConnected}`)
          await never.promise
        })
        useOnMounted(log.hook('second'))
        useOnMounted(log.hook('cancelled'))()
        return empty
      },
    })
    vm.$forceUpdate()
    await settle()
    expect(log.take()).toEqual(['Child true', 'second'])
  })

  test('never runs for a component that was removed before it could mount', async () => {
    const [shown, second] = [ref(false), ref(true)]
    const Doomed = { setup: () => (useOnMounted(log.hook('mounted')), empty) }
    const First = { mounted: () => app.unmount(), render: empty }
    const app = mountRoot({
      render: () => h('p', null, shown.value ? [h(First), second.value && h(Doomed)] : []),
    })
    shown.value = true
    await settle()
    expect(log.take()).toEqual([])
  })
})

describe('useOnUpdated', () => {
  function mountCounter(callback, options, appOptions) {
    const [count, label] = [ref(0), ref('a')]
    let stop
    const Counter = {
      props: ['label'],
      setup(props) {
        stop = useOnUpdated(callback, options)
        return () => h('b', null, `${props.label}${count.value}`)
      },
    }
    const app = mountChild(Counter, { props: () => ({ label: label.value }), ...appOptions })
    const increment = () => (count.value++, settle())
    return { ...app, label, increment, stop }
  }
  const logText = (instance) => log.add(instance.$el.textContent)

  test('runs after every re-render, whatever caused it, with the new DOM', async () => {
    const { vm, label, increment } = mountCounter(logText)
    await increment()
    label.value = 'b'
    await settle()
    vm.$forceUpdate()
    await settle()
    expect(log.take()).toEqual(['a1', 'b1', 'b1'])
  })

  test('debounces', async () => {
    vi.useFakeTimers()
    const { increment } = mountCounter(logText, { debounce: 100 })
    await increment()
    vi.advanceTimersByTime(99)
    await increment()
    vi.advanceTimersByTime(99)
    expect(log.take()).toEqual([])
    vi.advanceTimersByTime(1)
    expect(log.take()).toEqual(['a2'])
  })

  test.each(['remove', 'stop'])('drops a pending call on %s', async (end) => {
    vi.useFakeTimers()
    const app = mountCounter(logText, { debounce: 100 })
    await app.increment()
    expect(vi.getTimerCount()).toBe(1)
    await app[end]()
    expect(vi.getTimerCount()).toBe(0)
  })

  test.each([fail('boom'), async () => fail('boom')()])(
    "sends a debounced failure through Vue's handlers",
    async (callback) => {
      vi.useFakeTimers()
      const parent = { errorCaptured: (error) => log.add(`captured ${error.message}`) }
      const { increment, errors } = mountCounter(callback, { debounce: 1 }, { parent, catchErrors: true })
      await increment()
      await vi.advanceTimersByTimeAsync(1)
      expect(log.take()).toEqual(['captured boom'])
      expect(errors).toEqual(['boom'])
    },
  )

  test.each([-1, NaN, Infinity, '100', null])('rejects a debounce of %o', (debounce) => {
    expectRejected(() => useOnUpdated(() => {}, { debounce }), 'debounce', 'a number of milliseconds')
  })
})

test('useUnmounted runs at once on unmount, and only the first call of each instance counts', () => {
  const Child = {
    setup() {
      const self = getCurrentInstance().proxy
      useUnmounted(function (...args) {
        log.add([this === self, args.length, args[0] === self])
      })
      useUnmounted(log.hook('second'))
      return empty
    },
  }
  mountRoot({ render: () => h('p', null, [h(Child), h(Child)]) }).unmount()
  expect(log.take()).toEqual([
    [true, 1, true],
    [true, 1, true],
  ])
  expectWarning(/useUnmounted was already called.*onUnmounted/, 2)
})

test('useLifecycleState follows mounting and keep-alive, in read-only refs', async () => {
  let state
  const read = () => [state.isMounted.value, state.isActive.value]
  const app = mountTab({ setup: () => ((state = useLifecycleState()), log.add(read()), empty) })
  for (const step of [() => {}, app.hide, app.show, app.unmount]) {
    await step()
    log.add(read())
  }
  expect(log.take().map(String)).toEqual([
    'false,false',
    'true,true',
    'true,false',
    'true,true',
    'false,false',
  ])
  expect(Object.values(state).map(isReadonly)).toEqual([true, true])
})

describe('useErrorBoundary', () => {
  function mountBoundary(options) {
    let boundary
    const Broken = { name: 'Broken', mounted: fail('boom'), render: empty }
    const app = mountChild(
      { setup: () => ((boundary = useErrorBoundary(options)), () => h(Broken)) },
      { catchErrors: true },
    )
    return { ...app, ...boundary }
  }

  test("holds a descendant's error, stops it, and resets", () => {
    const onError = (error, instance, info) => log.add([error.message, instance.$options.name, info])
    const { error, info, reset, errors } = mountBoundary({ onError })
    expect([error.value.message, info.value]).toEqual(['boom', 'mounted hook'])
    expect(log.take()).toEqual([['boom', 'Broken', 'mounted hook']])
    expect(errors).toEqual([])
    reset()
    expect([error.value, info.value]).toEqual([null, null])
  })

  test('passes on a failure of onError, and still stops the first error', () => {
    const { error, errors } = mountBoundary({ onError: fail('reporter') })
    expect(error.value.message).toBe('boom')
    expect(errors).toEqual(['reporter'])
  })

  test('rejects an onError that is no function', () => {
    expectRejected(() => useErrorBoundary({ onError: 'log' }), 'onError', 'a function')
  })
})

test.each(Object.entries({ useOnMounted, useOnUpdated, useUnmounted }))(
  '%s checks its callback and its place',
  (name, use) => {
    expectRejected(() => use(), 'callback', 'a function')
    use(fail('ran'))()
    expectWarning(new RegExp(`${name} was called with no current component`))
  },
)

test.each(Object.entries({ useLifecycleState, useErrorBoundary, useInterruptReactive }))(
  '%s warns once outside a component',
  (name, use) => {
    expect(use()).toBeDefined()
    expectWarning(new RegExp(`${name} was called with no current component`))
  },
)

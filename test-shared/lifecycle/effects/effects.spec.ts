import { defineComponent, onErrorCaptured, whileActive, whileMounted } from 'vue-lockstep'
import { describe, expect, test } from 'vitest'
import { effectScope, getCurrentInstance, onScopeDispose, ref, watch } from 'vue'
import {
  byMajor,
  createLog,
  deferred,
  empty,
  expectLogged,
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
const logged = () => (log.add('start'), log.hook('end'))
const using = (setup) => ({ setup: () => (setup(), empty) })

describe.each(Object.entries({ whileMounted, whileActive }))('%s', (_, during) => {
  test('runs from mount until just before unmount', async () => {
    const count = ref(0)
    const Component = defineComponent({
      ...using(() =>
        during((signal, instance) => {
          log.add(`start ${instance.$el.isConnected}`)
          signal.addEventListener('abort', log.hook('abort'))
          watch(count, log.hook('watcher'), { flush: 'sync' })
          return () => {
            count.value++
            log.add(`clean up ${instance.$el.isConnected}`)
          }
        }),
      ),
      beforeMount: log.hook('beforeMount'),
      beforeUnmount: log.hook('beforeUnmount'),
    })
    const { remove } = mountChild(Component)
    count.value++
    await remove()
    expect(log.take()).toEqual([
      'beforeMount',
      'start true',
      'watcher',
      'abort',
      'clean up true',
      'beforeUnmount',
    ])
  })

  test('stop ends it once, or keeps it from starting', async () => {
    let stop
    const { remove } = mountChild(using(() => [during(fail('started'))(), (stop = during(logged))]))
    stop()
    stop()
    expect(log.take()).toEqual(['start', 'end'])
    await remove()
    expect(log.take()).toEqual([])
  })

  test('an effect can stop itself', () => {
    const count = ref(0)
    mountChild(
      using(() => {
        const stop = during(() => {
          stop()
          watch(count, log.hook('watcher'), { flush: 'sync' })
          return log.hook('end')
        })
      }),
    )
    count.value++
    expect(log.take()).toEqual(['end'])
  })

  test.each(['before', 'after'])("runs an async effect's clean-up that arrives %s the end", async (when) => {
    const gate = deferred()
    const { remove } = mountChild(using(() => during(() => gate.promise)))
    const steps = [() => (gate.resolve(log.hook('end')), settle()), remove]
    if (when === 'after') steps.reverse()
    await steps[0]()
    expect(log.take()).toEqual([])
    await steps[1]()
    expect(log.take()).toEqual(['end'])
  })

  test('starts at once on a mounted target, and never on an unmounted one', async () => {
    const { vm, remove } = mountChild({ render: empty })
    during(logged, vm)
    expect(log.take()).toEqual(['start'])
    await remove()
    during(logged, vm)
    expect(log.take()).toEqual(['end'])
  })

  test.each(['created', 'beforeMount', 'mounted', 'beforeUnmount'])(
    'starts and ends once when called in %s',
    async (phase) => {
      for (const withTarget of [false, true]) {
        const hook = () => void during(logged, withTarget ? getCurrentInstance() : undefined)
        const hooks =
          phase === 'beforeUnmount' ? { beforeUnmount: hook, beforeDestroy: hook } : { [phase]: hook }
        await mountChild({ ...hooks, render: empty }).remove()
        expect(log.take()).toEqual(['start', 'end'])
      }
    },
  )

  test('outside a component, starts at once and ends with the effect scope', () => {
    const scope = effectScope()
    scope.run(() => during(logged))
    expect(log.take()).toEqual(['start'])
    scope.stop()
    expect(log.take()).toEqual(['end'])
    during(fail('boom'))()
    expectLogged(/boom/)
  })

  test('failures go to errorCaptured and then to the app, and stop no other clean-up', async () => {
    const setup = () => {
      during(fail('effect'))
      during(async () => fail('async effect')())
      during(() => fail('clean-up'))
      during(() => async () => fail('async clean-up')())
      during(() => (onScopeDispose(fail('scope')), log.hook('own clean-up')))
      during(logged)
    }
    const captured = []
    const parent = {
      setup: () => void onErrorCaptured((error, _, info) => void captured.push(`${error.message}: ${info}`)),
    }
    const { remove, errors } = mountChild(using(setup), { parent, catchErrors: true })
    await settle()
    await remove()
    expect(log.take()).toEqual(['start', 'own clean-up', 'end'])
    expect(errors).toEqual(['effect', 'async effect', 'clean-up', 'scope', 'async clean-up'])
    expect(captured).toEqual(errors.map((message) => `${message}: watcher callback`))
  })

  test('with no handler at all, a failure is logged and the rest goes on', async () => {
    await mountChild(using(() => [during(() => fail('boom')), during(logged)])).remove()
    expect(log.take()).toEqual(['start', 'end'])
    expect(getCurrentInstance()).toBe(null)
    // Vue 2's development build adds a warning of its own.
    expectLogged(/^Error: boom/)
    expectWarning(/Error in .*boom/, byMajor({ vue2: 1, vue3: 0 }))
  })

  test('a rejection caused by the abort is no error, but any other is, even after unmount', async () => {
    const onAbort = (reason) => (signal) =>
      new Promise((_, reject) => signal.addEventListener('abort', () => reject(reason(signal))))
    const late = deferred()
    const setup = () => {
      during(onAbort((signal) => signal.reason))
      during(onAbort(() => Object.assign(new Error('wrapped'), { name: 'AbortError' })))
      during(() => Promise.reject(new DOMException('not ours', 'AbortError')))
      during(() => late.promise)
    }
    const { remove, errors } = mountChild(using(setup), { catchErrors: true })
    await settle()
    await remove()
    late.reject(new Error('late'))
    await settle()
    expect(errors).toEqual(['not ours', 'late'])
  })

  test('rejects bad arguments', () => {
    expectRejected(() => during(), 'effect', 'a function')
    expectRejected(() => during(logged, {}), 'target', 'a component instance')
  })
})

describe('under keep-alive', () => {
  test('whileMounted runs on', async () => {
    const { hide, show } = mountTab(using(() => whileMounted(logged)))
    await hide()
    await show()
    expect(log.take()).toEqual(['start'])
  })

  const Active = using(() => whileActive(logged))

  test.each([
    ['the tab', Active],
    ['a descendant', { render: () => h('p', null, [h(Active)]) }],
  ])('whileActive in %s starts once, and follows each switch', async (_, Tab) => {
    const { hide, show, unmount } = mountTab(Tab)
    for (const [step, expected] of [
      [settle, 'start'],
      [hide, 'end'],
      [show, 'start'],
      [unmount, 'end'],
    ]) {
      await step()
      expect(log.take()).toEqual([expected])
    }
  })

  test('each run has a signal of its own', async () => {
    const signals = []
    const { hide, show } = mountTab(using(() => whileActive((signal) => void signals.push(signal))))
    await hide()
    await show()
    expect(signals.map((signal) => signal.aborted)).toEqual([true, false])
  })

  test.each(['visible', 'hidden'])('a child that joins a %s tree starts when it is seen', async (state) => {
    const joined = ref(false)
    const { hide, show } = mountTab({ render: () => h('p', null, joined.value ? [h(Active)] : []) })
    if (state === 'hidden') await hide()
    joined.value = true
    await settle()
    expect(log.take()).toEqual(state === 'visible' ? ['start'] : [])
    await show()
    expect(log.take()).toEqual(state === 'visible' ? [] : ['start'])
    await hide()
    expect(log.take()).toEqual(['end'])
  })
})

test("a root's effect ends with the app", () => {
  mountRoot(using(() => whileActive(logged))).unmount()
  expect(log.take()).toEqual(['start', 'end'])
})

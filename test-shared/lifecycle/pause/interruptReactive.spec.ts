import { interruptReactive, useInterruptReactive, whileMounted } from 'vue-lockstep'
import { describe, expect, test } from 'vitest'
import { computed, effectScope, ref, watch, watchEffect } from 'vue'
import {
  createLog,
  deferred,
  expectRejected,
  expectWarning,
  fail,
  h,
  mountChild,
  mountRoot,
  settle,
} from '../../support'

const log = createLog()

/** A component with every kind of watcher, beside a sibling that shows the same state. */
function mountPair() {
  const [count, label, shown] = [ref(0), ref('a'), ref(true)]
  const parts = { count, label, shown }
  const watcher = (name) => (value, old) => log.add(`${name} ${old}>${value}`)
  const Held = {
    props: ['label'],
    setup(props) {
      parts.props = props
      parts.interrupt = useInterruptReactive()
      parts.double = computed(() => count.value * 2)
      for (const flush of ['sync', 'pre', 'post']) watch(count, watcher(flush), { flush })
      effectScope().run(() => watch(count, watcher('nested'), { flush: 'sync' }))
      whileMounted(() => void watch(count, watcher('effect')))
      watchEffect(() => count.value && log.add(`watchEffect ${count.value}`))
      return () => h('b', null, `${props.label}${parts.double.value}`)
    },
    computed: { total: () => count.value },
    watch: { total: watcher('option') },
    beforeUpdate: log.hook('beforeUpdate'),
    updated: log.hook('updated'),
  }
  const Sibling = { render: () => h('i', null, `${count.value}`) }
  const app = mountRoot({
    render: () => h('p', null, [shown.value ? h(Held, { label: label.value }) : h('hr'), ' ', h(Sibling)]),
  })

  /** Begins a pause that lasts until the returned function is called. */
  parts.pause = () => {
    const gate = deferred()
    const done = parts.interrupt(() => gate.promise)
    return () => (gate.resolve(), done.then(settle))
  }
  return { ...app, ...parts, text: () => app.el.textContent }
}

const onceEach = (from, to) =>
  [
    ...['sync', 'pre', 'post', 'nested', 'effect', 'option'].map((name) => `${name} ${from}>${to}`),
    `watchEffect ${to}`,
    'beforeUpdate',
    'updated',
  ].sort()
const takeSorted = () => log.take().sort()

test('holds the DOM and every watcher over several ticks, while others go on; then each runs once', async () => {
  const { interrupt, count, label, double, props, text } = mountPair()
  const result = await interrupt(async () => {
    for (const next of ['b', 'c', 'd']) {
      count.value++
      label.value = next
      await settle()
      await new Promise((resolve) => setTimeout(resolve))
      expect(text()).toBe(`a0 ${count.value}`)
      expect(double.value).toBe(count.value * 2)
      expect(props.label).toBe('a')
      expect(log.take()).toEqual([])
    }
    return 'result'
  })
  await settle()
  expect(result).toBe('result')
  expect(text()).toBe('d6 3')
  expect(takeSorted()).toEqual(onceEach(0, 3))

  count.value++
  await settle()
  expect(text()).toBe('d8 4')
  expect(takeSorted()).toEqual(onceEach(3, 4))
})

test('a synchronous callback gives its result at once, and holds sync watchers', async () => {
  const { interrupt, count } = mountPair()
  expect(interrupt(() => (count.value++, count.value++, log.take()))).toEqual([])
  await settle()
  expect(takeSorted()).toEqual(onceEach(0, 2))
})

test('holds work that was queued just before', async () => {
  const { pause, count, text } = mountPair()
  count.value++
  expect(takeSorted()).toEqual(['nested 0>1', 'sync 0>1'])
  const resume = pause()
  await settle()
  expect([text(), log.take()]).toEqual(['a0 1', []])
  await resume()
  expect(text()).toBe('a2 1')
  expect(takeSorted()).toEqual(onceEach(0, 1).filter((entry) => !/^(nested|sync)/.test(entry)))
})

test('nothing runs on resume if nothing changed', async () => {
  await mountPair().pause()()
  expect(log.take()).toEqual([])
})

test('holds $forceUpdate', async () => {
  let interrupt
  const { vm } = mountChild({
    setup: () => ((interrupt = useInterruptReactive()), () => h('b')),
    updated: log.hook('updated'),
  })
  await interrupt(async () => {
    vm.$forceUpdate()
    await settle()
    expect(log.take()).toEqual([])
  })
  await settle()
  expect(log.take()).toEqual(['updated'])
})

test('resumes after a throw, and passes it on', async () => {
  const { interrupt, count, text } = mountPair()
  expect(() => interrupt(() => (count.value++, fail('boom')()))).toThrow('boom')
  await settle()
  expect([text(), takeSorted()]).toEqual(['a2 1', onceEach(0, 1)])
})

test('resumes after a rejection, and then passes it on', async () => {
  const { interrupt, count } = mountPair()
  await expect(interrupt(async () => (count.value++, await settle(), fail('boom')()))).rejects.toThrow('boom')
  await settle()
  expect(takeSorted()).toEqual(onceEach(0, 1))
})

test('nested pauses end with the outer one', async () => {
  const { interrupt, count } = mountPair()
  await interrupt(async () => {
    interrupt(() => count.value++)
    await interrupt(async () => count.value++)
    await settle()
    expect(log.take()).toEqual([])
  })
  await settle()
  expect(takeSorted()).toEqual(onceEach(0, 2))
})

test('overlapping pauses end with the last', async () => {
  const { pause, count } = mountPair()
  const [first, second] = [pause(), pause()]
  count.value++
  await first()
  expect(log.take()).toEqual([])
  await second()
  expect(takeSorted()).toEqual(onceEach(0, 1))
})

test('two components pause apart', async () => {
  const [one, two] = [mountPair(), mountPair()]
  const [resumeOne, resumeTwo] = [one.pause(), two.pause()]
  one.count.value++
  two.count.value++
  await resumeOne()
  expect([one.text(), two.text()]).toEqual(['a2 1', 'a0 1'])
  await resumeTwo()
  log.take()
})

test('nothing held runs if the component unmounts meanwhile', async () => {
  const { pause, count, label, shown, text } = mountPair()
  const resume = pause()
  count.value++
  label.value = 'b'
  await settle()
  shown.value = false
  await settle()
  await resume()
  count.value++
  await settle()
  expect([text(), log.take()]).toEqual([' 2', []])
})

test('a watcher that is stopped in mid-pause cleans up, and stays silent', async () => {
  const count = ref(0)
  let interrupt, stop
  mountChild({
    setup() {
      interrupt = useInterruptReactive()
      stop = watchEffect((onCleanup) => (log.add(count.value), onCleanup(log.hook('clean up'))))
      return () => h('b')
    },
  })
  await interrupt(async () => (count.value++, await settle(), stop()))
  await settle()
  expect(log.take()).toEqual([0, 'clean up'])
})

test('a watcher that is made in mid-pause is held too', async () => {
  const count = ref(0)
  let interrupt
  const { vm } = mountChild({ setup: () => ((interrupt = useInterruptReactive()), () => h('b')) })
  await interrupt(async () => {
    vm.$watch(() => count.value, log.add)
    await settle()
    count.value++
    await settle()
    expect(log.take()).toEqual([])
  })
  await settle()
  expect(log.take()).toEqual([1])
})

describe('new props', () => {
  /** The held component is its parent's root, and its own root element depends on a prop. */
  function mountNested() {
    const [props, tick, shown, count] = [ref({ tag: 'b', extra: 'x' }), ref(0), ref(true), ref(0)]
    let interrupt
    const Held = {
      props: ['tag', 'extra'],
      setup(props) {
        interrupt = useInterruptReactive()
        for (const flush of ['sync', 'pre'])
          watch(
            () => props.tag + count.value,
            (value) => log.add(`${flush} ${value}`),
            { flush },
          )
        return () => (log.add('render'), h(props.tag, null, props.extra || 'none'))
      },
    }
    const Parent = { render: () => (tick.value, h(Held, { ...props.value })) }
    const { el } = mountRoot({ render: () => h('p', null, [shown.value ? h(Parent) : h('hr'), h('i')]) })
    log.take()
    return { el, props, tick, shown, count, interrupt }
  }

  test('and new state run a watcher of both once, ahead of one render', async () => {
    const { props, count, interrupt } = mountNested()
    await interrupt(async () => ((props.value = { tag: 'u' }), count.value++, await settle()))
    await settle()
    expect(log.take()).toEqual(['sync u1', 'pre u1', 'render'])
  })

  test("leave the parent's tree whole, through more renders and a change of root element", async () => {
    const { el, props, tick, shown, interrupt } = mountNested()
    await interrupt(async () => {
      props.value = { tag: 'u' }
      await settle()
      tick.value++
      await settle()
    })
    await settle()
    expect(el.innerHTML).toBe('<p><u>none</u><i></i></p>')
    shown.value = false
    await settle()
    expect(el.innerHTML).toBe('<p><hr><i></i></p>')
    log.take()
  })
})

describe('the bare function', () => {
  test('in setup, lets the first render through and holds what setup and the options go on to make', async () => {
    const [count, gate] = [ref(0), deferred()]
    const { el } = mountChild({
      setup() {
        interruptReactive(() => gate.promise)
        watch(count, log.hook('watch'), { flush: 'sync' })
        return () => h('b', null, `${count.value}`)
      },
      computed: { total: () => count.value },
      watch: { total: log.hook('option') },
    })
    expect(el.textContent).toBe('0')
    count.value++
    await settle()
    expect([el.textContent, log.take()]).toEqual(['0', []])
    gate.resolve()
    await settle()
    expect([el.textContent, log.take()]).toEqual(['1', ['watch', 'option']])
  })

  test.each(['beforeMount', 'mounted'])('in %s, holds the component', async (phase) => {
    const [count, gate] = [ref(0), deferred()]
    const { el } = mountChild({
      [phase]: () => void interruptReactive(() => gate.promise),
      render: () => h('b', null, `${count.value}`),
    })
    count.value++
    await settle()
    expect(el.textContent).toBe('0')
    gate.resolve()
    await settle()
    expect(el.textContent).toBe('1')
  })

  test('in an event handler, warns of an async callback and still runs it', async () => {
    expect(await interruptReactive(async () => 'ran')).toBe('ran')
    expectWarning(/interruptReactive has no current component.*useInterruptReactive/)
  })

  test('rejects a callback that is no function', () => {
    expectRejected(() => interruptReactive(), 'callback', 'a function')
  })
})

test.each(['bare', 'bound'])('1,000 increments in a click handler give one render (%s)', async (kind) => {
  const count = ref(0)
  const { el } = mountChild({
    setup() {
      const interrupt = kind === 'bound' ? useInterruptReactive() : interruptReactive
      const onClick = () => interrupt(() => Array.from({ length: 1000 }, () => count.value++))
      return () => (log.add('render'), h('button', { onClick }, `${count.value}`))
    },
  })
  log.take()
  el.querySelector('button').click()
  await settle()
  expect([el.textContent, log.take()]).toEqual(['1000', ['render']])
})

import { defineComponent, LockstepPlugin, onRemoved } from 'vue-lockstep'
import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import {
  createLog,
  empty,
  fail,
  h,
  isVue2,
  mountChild,
  mountRoot,
  mountTab,
  settle,
  template,
} from '../../support'

const log = createLog()

describe.each([
  ['a plain host', (definition) => definition, []],
  ['a wrapped one', defineComponent, []],
  ["order 'vue2'", (definition) => definition, [[LockstepPlugin, { order: 'vue2' }]]],
])('in %s', (_, wrap, use) => {
  let stop
  const Chart = wrap({
    setup() {
      stop = onRemoved(function () {
        log.add(`removed ${this.$el.isConnected}`)
      })
    },
    unmounted: log.hook('unmounted'),
    destroyed: log.hook('unmounted'),
    render: () => h('canvas'),
  })

  function mountWith(source) {
    const shown = ref(true)
    const leave = vi.fn((_element, done) => done)
    const components = { Chart, Page: { components: { Chart }, ...template('<div><Chart /></div>') } }
    const setup = () => ({ shown, leave: (element, done) => leave(element, done) })
    const app = mountRoot({ components, setup, ...template(`<div>${source}</div>`) }, { use })
    const show = async (value) => ((shown.value = value), await settle(), log.take())
    const endLeave = async () => (leave.mock.results[0].value(), await settle(), log.take())
    return { ...app, show, endLeave }
  }
  const fading = (content, more = '') =>
    `<transition :css="false" ${more} @leave="leave">${content}</transition>`

  test('with no transition, runs straight after unmounted', async () => {
    expect(await mountWith('<Chart v-if="shown" />').show(false)).toEqual(['unmounted', 'removed false'])
  })

  test.each([
    ['the component', fading('<Chart v-if="shown" />')],
    ['an element around it', fading('<p v-if="shown"><Chart /></p>')],
    ['an ancestor', fading('<Page v-if="shown" />')],
    ['an ancestor, out-in', fading('<Page v-if="shown" /><hr v-else />', 'mode="out-in"')],
    [
      'a row',
      '<transition-group tag="p" :css="false" @leave="leave"><Page v-if="shown" key="a" /></transition-group>',
    ],
  ])('waits for the leave transition of %s', async (_, source) => {
    const { show, endLeave } = mountWith(source)
    expect(await show(false)).toEqual(['unmounted'])
    expect(await endLeave()).toEqual(['removed false'])
  })

  test('runs when the transition is cut short', async () => {
    const { show, unmount } = mountWith(fading('<Chart v-if="shown" key="a" />'))
    await show(false)
    expect(await show(true)).toEqual(['removed false'])
    stop()
    unmount()
    await settle()
    expect(log.take()).toEqual(['unmounted'])
  })

  test('can be stopped while it waits', async () => {
    const { show, endLeave } = mountWith(fading('<Chart v-if="shown" />'))
    await show(false)
    stop()
    expect(await endLeave()).toEqual([])
  })

  test('runs with the app, and for a hidden kept-alive component', async () => {
    const { hide, unmount } = mountTab(Chart, { use })
    await hide()
    expect(log.take()).toEqual([])
    unmount()
    mountChild(Chart, { use }).unmount()
    await settle()
    expect(log.take().sort()).toEqual(['removed false', 'removed false', 'unmounted', 'unmounted'])
  })

  test.runIf(isVue2)('runs for an app that is destroyed and left in the page', async () => {
    mountChild(Chart, { use }).parent.$destroy()
    await settle()
    expect(log.take()).toEqual(['unmounted', 'removed true'])
  })
})

test('takes a target, and a failure stops no other', async () => {
  const { vm, remove, errors } = mountChild({ render: empty }, { catchErrors: true })
  onRemoved(fail('boom'), vm)
  onRemoved(log.hook('removed'), vm)
  await remove()
  expect([errors, log.take()]).toEqual([['boom'], ['removed']])
})

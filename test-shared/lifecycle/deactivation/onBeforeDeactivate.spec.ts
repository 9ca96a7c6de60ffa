import { onBeforeDeactivate, onDeactivated } from 'vue-lockstep'
import { expect, test } from 'vitest'
import { getCurrentInstance, ref } from 'vue'
import { createLog, empty, fail, h, mountChild, mountRoot, mountTab, settle, template } from '../../support'

const log = createLog()

const noting = (name, render = empty) => ({
  setup() {
    onBeforeDeactivate(function () {
      log.add(`${name} ${this.$el.isConnected && getCurrentInstance().proxy === this}`)
    })
  },
  render,
})

test('runs each time, parent first, in the document and ahead of deactivated', async () => {
  const Child = { mixins: [{ deactivated: log.hook('deactivated') }], ...noting('child') }
  const { hide, show, unmount } = mountTab(noting('page', () => h('p', null, [h(Child)])))
  for (let round = 0; round < 2; round++) {
    await hide()
    expect(log.take()).toEqual(['page true', 'child true', 'deactivated'])
    await show()
    expect(log.take()).toEqual([])
  }
  unmount()
  expect(log.take()).toEqual(['deactivated'])
})

test('a parent goes first even if it registers later', async () => {
  const Child = noting('child')
  const Page = {
    mounted: () => void onBeforeDeactivate(log.hook('page')),
    render: () => h('p', null, [h(Child)]),
  }
  await mountTab(Page).hide()
  expect(log.take()).toEqual(['page', 'child true'])
})

test('with nested keep-alives, runs for what is visible', async () => {
  const tab = ref('A')
  const Page = {
    components: { A: noting('a'), B: noting('b') },
    setup: () => ({ tab }),
    ...template('<p><keep-alive><component :is="tab" /></keep-alive></p>'),
  }
  const { hide } = mountTab(Page)
  tab.value = 'B'
  await settle()
  expect(log.take()).toEqual(['a true'])
  await hide()
  expect(log.take()).toEqual(['b true'])
})

test.each([
  ['<keep-alive><A v-if="on" /></keep-alive>', ['a true']],
  [
    '<transition :css="false" mode="out-in" @leave="soon"><keep-alive><A v-if="on" /><B v-else /></keep-alive></transition>',
    ['a true'],
  ],
  ['<keep-alive><A :key="String(on)" /></keep-alive>', ['a true']],
  ['<keep-alive><A :title="String(on)" /></keep-alive>', []],
  ['<keep-alive include="other"><A v-if="on" /></keep-alive>', []],
  ['<keep-alive v-if="on"><A /></keep-alive>', []],
  ['<A v-if="on" />', []],
])('in %s', async (source, expected) => {
  const on = ref(true)
  mountRoot({
    components: { A: noting('a'), B: { render: empty } },
    // A leave that ends at once crashes plain Vue 3.4 and 3.6 in this mode.
    setup: () => ({ on, soon: (_el, done) => queueMicrotask(done) }),
    ...template(`<p>${source}</p>`),
  })
  on.value = false
  await settle()
  expect(log.take()).toEqual(expected)
})

test('does not run once stopped or unmounted, and a failure stops no other', async () => {
  const shown = ref(true)
  const Gone = noting('gone')
  const setup = () => {
    onBeforeDeactivate(log.hook('stopped'))()
    onBeforeDeactivate(fail('boom'))
    onBeforeDeactivate(log.hook('last'))
    onDeactivated(log.hook('deactivated'))
  }
  const { hide, errors } = mountTab(
    { setup, render: () => h('p', null, shown.value ? [h(Gone)] : []) },
    { catchErrors: true },
  )
  shown.value = false
  await settle()
  await hide()
  expect([errors, log.take()]).toEqual([['boom'], ['last', 'deactivated']])
})

test('outside keep-alive it is harmless', async () => {
  await mountChild(noting('a')).remove()
  expect(log.take()).toEqual([])
})

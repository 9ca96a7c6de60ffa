import { expect, test } from 'vitest'
import * as host from 'vue'
import * as lockstep from 'vue-lockstep'
import * as Vue from 'vue-lockstep/vue'
import { deferred, template } from '../support'
import { compile, createLog, set, settle, sfc, showInHost } from './support'

const { h, toHost } = Vue
const log = createLog()

const Boundary = {
  render: compile('<Suspense><slot /><template #fallback><i>wait</i></template></Suspense>'),
}

function noteMounted(name) {
  return function () {
    log.add(`${name} ${this.$el.isConnected}`)
  }
}

const waitingFor = ({ promise }, render = (text) => h('b', text)) => ({
  async setup() {
    const text = await promise
    return () => render(text)
  },
  mounted: noteMounted('late'),
})

test("a Suspense at the root resolves in its place among the host's nodes", async () => {
  const load = deferred()
  const { html } = showInHost('<div><hr><Boundary><Late /></Boundary><br></div>', {
    components: { Boundary, Late: waitingFor(load) },
  })
  expect(html()).toBe('<div><hr><i>wait</i><br></div>')
  load.resolve('done')
  await settle()
  expect([html(), log.take()]).toEqual(['<div><hr><b>done</b><br></div>', ['late true']])
})

test("it waits for guests inside the host's components, whose mounted hooks wait too", async () => {
  const load = deferred()
  const Late = toHost(waitingFor(load, (text) => [h('b', text), h('u')]))
  const Native = { components: { Late }, mounted: noteMounted('native'), ...template('<p><Late /></p>') }
  const { html } = showInHost('<div><Boundary><Native /></Boundary></div>', {
    components: { Boundary },
    native: { Native },
  })
  await settle()
  expect([html(), log.take()]).toEqual(['<div><i>wait</i></div>', []])
  load.resolve('done')
  await settle()
  expect([html(), log.take()]).toEqual(['<div><p><b>done</b><u></u></p></div>', ['native true', 'late true']])
})

test("it resolves while the host's keep-alive hides it", async () => {
  const [load, isShown] = [deferred(), host.ref(true)]
  const Page = { render: () => h(Boundary, () => h(waitingFor(load))) }
  const { html } = showInHost('<div><keep-alive><Page v-if="isShown" /></keep-alive></div>', {
    components: { Page },
    setup: () => ({ isShown }),
  })
  await set(isShown, false)
  load.resolve('done')
  await settle()
  expect(html()).toBe('<div></div>')
  await set(isShown, true)
  expect(html()).toBe('<div><b>done</b></div>')
})

test("after an await in <script setup>, Vue's hooks and the main entry's still register", async () => {
  const Late = sfc(
    `<script setup>
    import { inject, onMounted } from 'vue'
    import { onUnmounted } from 'vue-lockstep'
    import { log } from 'test'
    const text = await Promise.resolve('done')
    const given = inject('key')
    onMounted(log.hook('mounted'))
    onUnmounted(log.hook('unmounted'))
    </script><template><b>{{ text }} {{ given }}</b></template>`,
    { imports: { 'vue-lockstep': lockstep, test: { log } } },
  )
  const { html, unmount } = showInHost('<div><Boundary><Late /></Boundary></div>', {
    components: { Boundary, Late },
    provide: { key: 'given' },
  })
  await settle()
  await settle()
  expect([html(), !Vue.getCurrentInstance(), !Vue.getCurrentScope()]).toEqual([
    '<div><b>done given</b></div>',
    true,
    true,
  ])
  unmount()
  expect(log.take()).toEqual(['mounted', 'unmounted'])
})

test("a failed async setup reaches the host's errorCaptured", async () => {
  const load = deferred()
  const Late = { ...waitingFor(load), render: () => null }
  showInHost('<div><Boundary><Late /></Boundary></div>', {
    components: { Boundary, Late },
    errorCaptured: (error) => (log.add(error.message), false),
  })
  load.reject(new Error('no data'))
  await settle()
  expect(log.take()).toContain('no data')
})

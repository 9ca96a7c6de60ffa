import * as pinia from 'pinia'
import { LockstepPlugin, onRemoved, useInterruptReactive, whileActive } from 'vue-lockstep'
import { traceLifecycle } from 'vue-lockstep/testing'
import { Vue3Timing } from 'vue-lockstep/timing'
import * as portable from 'vue-lockstep/vue'
import { describe, expect, test } from 'vitest'
import * as vue from 'vue'
import {
  createLog,
  deferred,
  empty,
  expectLogged,
  expectRejected,
  fail,
  h,
  isDev,
  isVue2,
  mountChild,
  mountRoot,
  mountTab,
  settle,
  template,
  warnings,
} from '../support'

const log = createLog()
const use = [LockstepPlugin, Vue3Timing]

/** Mounts a template with the state `n`, and returns a function that changes it and gives what that logged. */
function show(source, options, mountOptions) {
  const n = vue.ref(0)
  const app = mountRoot(
    { setup: () => ({ n, note: log.add }), ...template(source), ...options },
    { use, ...mountOptions },
  )
  async function step() {
    log.take()
    n.value++
    await settle()
    return log.take()
  }
  return { ...app, step }
}

test.runIf(isVue2)('it must come after LockstepPlugin, and may come twice', () => {
  expectRejected(
    () => mountRoot({ render: empty }, { use: [Vue3Timing] }),
    'Vue3Timing',
    'installed after LockstepPlugin',
  )
  mountChild({ mounted: log.hook('mounted'), render: empty }, { use: [...use, { ...Vue3Timing }] })
  expect(log.take()).toEqual(['mounted'])
})

test.runIf(isVue2)('a component that is older than the plugin updates once', async () => {
  const { host, step } = show('<p>{{ n }}</p>', { updated: log.hook('updated') }, { use: [LockstepPlugin] })
  host.use(Vue3Timing)
  expect(await step()).toEqual(['updated'])
})

describe('what it exposes', () => {
  test("a parent's updated reads what its child's updated set, and a later sibling's comes later", async () => {
    const Child = {
      props: ['n'],
      updated() {
        log.add(this.$el.id)
      },
      ...template('<i>{{ n }}</i>'),
    }
    const { step } = show('<p><Child id="a" :n="n" /><Child id="b" :n="n" /></p>', {
      components: { Child },
      updated: log.hook('parent'),
    })
    expect(await step()).toEqual(['a', 'b', 'parent'])
  })

  test("a prop watcher sees the parent's DOM and refs only as far as the patch has come", async () => {
    const Child = {
      props: ['n'],
      watch: {
        n() {
          log.add(`${this.$parent.$el.textContent} ${!!this.$parent.$refs.late}`)
        },
      },
      render: empty,
    }
    const { step } = show('<p><b>{{ n }}</b><Child :n="n" /><b>{{ n }}</b><u v-if="n" ref="late" /></p>', {
      components: { Child },
    })
    expect(await step()).toEqual(['10 false'])
  })

  test('a resource that is counted across a swap drops to none', async () => {
    let users = 0
    const user = () => ({
      created: () => log.add(++users),
      beforeUnmount: () => log.add(--users),
      render: empty,
    })
    expect(
      await show('<p><A v-if="n" /><B v-else /></p>', { components: { A: user(), B: user() } }).step(),
    ).toEqual([0, 1])
  })
})

test('a held hook has its instance, tracks nothing, and fails under its own name', async () => {
  const read = vue.ref(0)
  const hook = () => (log.add(`${!!vue.getCurrentInstance()} ${read.value}`), fail('boom')())
  const Child = { props: ['n'], mounted: hook, updated: hook, unmounted: hook, ...template('<i>{{ n }}</i>') }
  const { step, errors } = show(
    '<p><Child v-if="n % 3" :n="n" /></p>',
    { components: { Child } },
    { catchErrors: 'info' },
  )
  expect([await step(), await step(), await step()].flat()).toEqual(Array(3).fill('true 0'))
  read.value++
  await settle()
  expect(errors.join()).toMatch(
    /^(mounted hook|\S*m),(updated.*|\S*u),(destroyed hook|unmounted hook|\S*um)$/,
  )
  expect(log.take()).toEqual([])
})

test('hook events, and an event that is emitted in destroyed, are heard', async () => {
  const Child = {
    props: ['n'],
    destroyed() {
      log.add('destroyed')
      if (isVue2) this.$emit('gone')
    },
    ...template('<i>{{ n }}</i>'),
  }
  const listeners = ['mounted', 'updated', 'destroyed']
    .map((name) => `@hook:${name}="note('hook:${name}')"`)
    .join(' ')
  const { step } = show(`<p><Child v-if="n % 3" :n="n" ${listeners} @gone="note('gone')" /></p>`, {
    components: { Child },
  })
  expect([await step(), await step(), await step()]).toEqual([
    ['hook:mounted'],
    ['hook:updated'],
    // Vue 3 drops this event in some releases, and Vue 2 code counts on it.
    ['destroyed', ...(isVue2 ? ['gone'] : []), 'hook:destroyed'],
  ])
})

test.runIf(isDev)('traceLifecycle sees the new order', async () => {
  const trace = traceLifecycle()
  const part = (name) => ({ name, mounted() {}, beforeUnmount() {}, unmounted() {}, render: empty })
  const { step } = show(
    '<p><B v-if="n" /><A v-else /></p>',
    { components: { A: part('A'), B: part('B') } },
    { use: [...use, trace] },
  )
  trace.clear()
  await step()
  expect(trace.entries.map(({ component, phase }) => `${component} ${phase}`)).toEqual([
    'A beforeUnmount',
    'A unmounted',
    'B mounted',
  ])
})

test("a wrapper's directive is told after its child has mounted, and after it has updated", async () => {
  const Child = {
    props: ['n'],
    mounted: log.hook('child mounted'),
    updated: log.hook('child updated'),
    ...template('<i>{{ n }}</i>'),
  }
  const x = {
    mounted: (el) => log.add(`mounted ${el.isConnected}`),
    updated: (el) => log.add(`updated ${el.textContent}`),
  }
  const { step } = show('<div><p v-if="n" v-x><Child :n="n" /></p></div>', {
    components: { Child },
    directives: { x },
  })
  expect([await step(), await step()]).toEqual([
    ['child mounted', 'mounted true'],
    ['child updated', 'updated 2'],
  ])
})

test("a root's mount and its teardown run their hooks before they return, even inside a flush", async () => {
  const Child = { mounted: log.hook('mounted'), unmounted: log.hook('unmounted'), render: empty }
  function popUp() {
    const { unmount } = mountChild(Child, { use })
    log.add('shown')
    unmount()
    log.add('gone')
  }
  expect(await show('<p />', { watch: { n: popUp } }).step()).toEqual([
    'mounted',
    'shown',
    'unmounted',
    'gone',
  ])
})

test.runIf(isVue2 && isDev)('an update loop ends, with a warning, and the app goes on', async () => {
  let updates = 0
  const { vm, el, step } = show('<p>{{ n }} {{ loop }}</p>', {
    data: () => ({ loop: 0, isLooping: true }),
    updated() {
      updates++
      if (this.isLooping) this.loop++
    },
  })
  await step()
  expect(updates).toBe(100)
  expectLogged(/infinite update loop/)
  vm.isLooping = false
  await step()
  expect([el.textContent, updates, warnings]).toEqual(['2 100', 101, []])
})

test('a child that swaps its root while its list is reordered keeps its place and its listeners', async () => {
  const Row = {
    props: ['n', 'id'],
    render() {
      return h(this.n % 2 ? 'b' : 'i', null, this.id)
    },
  }
  const listener = isVue2 ? '@click.native' : '@click'
  const { el, step } = show(
    `<p><Row v-for="id in n % 2 ? ['c', 'a', 'd'] : ['a', 'b', 'c']" :id="id" :key="id" :n="n" ${listener}="note(id + n)" /></p>`,
    { components: { Row } },
  )
  await step()
  expect(el.innerHTML).toBe('<p><b>c</b><b>a</b><b>d</b></p>')
  await step()
  el.querySelector('i').click()
  expect([el.innerHTML, log.take()]).toEqual(['<p><i>a</i><i>b</i><i>c</i></p>', ['a2']])
})

test('a page that include drops as it is hidden is unmounted', async () => {
  const page = (name) => ({
    name,
    deactivated: log.hook('deactivated'),
    unmounted: log.hook('unmounted'),
    render: empty,
  })
  const { step } = show(
    `<p><keep-alive :include="n ? 'B' : 'A'"><B v-if="n" /><A v-else /></keep-alive></p>`,
    { components: { A: page('A'), B: page('B') } },
  )
  expect((await step()).filter((hook) => hook === 'unmounted')).toHaveLength(1)
})

describe('transitions', () => {
  const hooks = ':css="false" @enter="(el) => note(`enter ${el.id}`)" @leave="leave"'
  const pending = []
  const methods = { leave: (el, done) => (log.add(`leave ${el.id}`), pending.push(done)) }
  const Part = { setup: () => void onRemoved(log.hook('removed')), render: empty }
  const options = { methods, components: { Part } }

  test('out-in waits for the leave', async () => {
    const { el, step } = show(
      `<div><transition mode="out-in" ${hooks}><Part :id="'p' + n" :key="n" /></transition></div>`,
      options,
    )
    expect([await step(), el.querySelector('i').id]).toEqual([['leave p0'], 'p0'])
    pending.pop()()
    await settle()
    expect([log.take().sort(), el.querySelector('i').id]).toEqual([['enter p1', 'removed'], 'p1'])
  })

  test("a group's items enter and leave", async () => {
    const { el, step, unmount } = show(
      `<transition-group tag="p" ${hooks}><Part v-for="id in [n + 1, n]" :id="'p' + id" :key="id" /></transition-group>`,
      options,
    )
    expect(await step()).toEqual(['leave p0', 'enter p2'])
    pending.pop()()
    expect([...el.querySelectorAll('i')].map(({ id }) => id)).toEqual(['p2', 'p1'])
    unmount()
    await settle()
  })
})

test("the layer's effects, its pause and its Vue 3 components work under it", async () => {
  const n = vue.ref(0)
  let interrupt
  const Guest = portable.toHost({
    props: ['n'],
    activated: log.hook('guest'),
    render: (vm) => [portable.h('b', vm.n), vm.$slots.default()],
  })
  const Page = {
    props: ['n'],
    setup() {
      whileActive(() => (log.add('start'), log.hook('stop')))
      interrupt = useInterruptReactive()
    },
    render() {
      return h('p', null, [h(Guest, { n: this.n }, [h('u', null, `${this.n}`)])])
    },
  }
  const { el, hide, show } = mountTab(Page, { use, props: () => ({ n: n.value }) })
  const pause = deferred()
  const done = interrupt(() => pause.promise)
  n.value++
  await settle()
  expect(el.textContent).toBe('00')
  pause.resolve()
  await done
  await hide()
  await show()
  expect([el.textContent, log.take()]).toEqual(['11', ['start', 'guest', 'stop', 'guest', 'start']])
})

test('a store of Pinia updates a child once', async () => {
  const store = pinia.defineStore('timed', { state: () => ({ n: 0 }) })(pinia.createPinia())
  const Child = {
    props: ['n'],
    updated: log.hook('updated'),
    render() {
      return h('i', null, `${this.n}${store.n}`)
    },
  }
  const { el } = mountChild(Child, { use, props: () => ({ n: store.n }) })
  store.n++
  await settle()
  expect([el.textContent, log.take()]).toEqual(['11', ['updated']])
})

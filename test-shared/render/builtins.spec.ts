import { describe, expect, test, vi } from 'vitest'
import { onBeforeDeactivate } from 'vue-lockstep'
import * as Vue from 'vue-lockstep/vue'
import { compile, createContainer, createLog, htmlOf, set, settle, show } from './support'

const { h, KeepAlive, ref, Teleport, Transition, TransitionGroup } = Vue
const log = createLog()

describe('Teleport', () => {
  test('moves its children as it is aimed and disabled, and takes them away with it', async () => {
    const [a, b] = [createContainer('a'), createContainer('b')]
    const props = ref({ to: '#a' })
    const { el } = show(() => h('div', props.value && [h(Teleport, props.value, [h('p'), 'text'])]))
    const node = a.querySelector('p')
    const places = () => [el.firstChild, a, b].map(htmlOf)
    expect(places()).toEqual(['', '<p></p>text', ''])
    await set(props, { to: b })
    expect(places()).toEqual(['', '', '<p></p>text'])
    await set(props, { to: b, disabled: true })
    expect([places(), el.querySelector('p') === node]).toEqual([['<p></p>text', '', ''], true])
    await set(props, { to: b })
    await set(props, null)
    expect([el, a, b].map(({ firstChild }) => firstChild?.childNodes.length)).toEqual([
      0,
      undefined,
      undefined,
    ])
  })

  test('with defer, finds a target that is rendered after it', () => {
    const { html } = show(() =>
      h('div', [h(Teleport, { to: '#late', defer: true }, [h('p')]), h('nav', { id: 'late' })]),
    )
    expect(html()).toBe('<div><nav id="late"><p></p></nav></div>')
  })
})

describe('KeepAlive', () => {
  const page = (name) => ({
    name,
    setup() {
      for (const hook of ['Mounted', 'Activated', 'Deactivated', 'Unmounted'])
        Vue[`on${hook}`](log.hook(`${name} ${hook}`))
      return () => h('input', { id: name })
    },
  })
  const pages = { A: page('A'), B: page('B'), C: page('C') }

  test('keeps state, and drops the oldest page beyond max', async () => {
    const current = ref('A')
    const { find } = show(() => h(KeepAlive, { max: 2 }, [h(pages[current.value])]))
    find('#A').value = 'typed'
    await set(current, 'B')
    await set(current, 'A')
    expect(find('#A').value).toBe('typed')
    log.take()
    await set(current, 'C')
    expect(log.take()).toEqual(['B Unmounted', 'A Deactivated', 'C Mounted', 'C Activated'])
  })

  test('follows include as it changes', async () => {
    const [current, include] = [ref('A'), ref('A,B')]
    show(() => h(KeepAlive, { include: include.value }, [h(pages[current.value])]))
    await set(current, 'B')
    log.take()
    await set(include, /C/)
    await set(current, 'A')
    expect(log.take()).toEqual(['A Unmounted', 'B Unmounted', 'A Mounted'])
  })

  test("gives the main entry's onBeforeDeactivate its moment", async () => {
    const isShown = ref(true)
    const Inner = {
      setup: () =>
        void onBeforeDeactivate(function () {
          log.add(this.$el.isConnected)
        }),
      render: () => h('p'),
    }
    const Page = { render: () => h(Inner) }
    show(() => h(KeepAlive, [isShown.value ? h(Page) : null]))
    await set(isShown, false)
    expect(log.take()).toEqual([true])
  })
})

describe('Transition', () => {
  const useClock = () => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'requestAnimationFrame'] })
  const frames = () => vi.advanceTimersByTimeAsync(33)
  const finish = () => vi.advanceTimersByTimeAsync(200)
  const NAMES = [
    'BeforeEnter',
    'Enter',
    'AfterEnter',
    'EnterCancelled',
    'BeforeLeave',
    'Leave',
    'AfterLeave',
    'LeaveCancelled',
  ]
  const hooks = Object.fromEntries(NAMES.map((name) => [`on${name}`, log.hook(name)]))

  test('puts on each class in turn, and keeps them through a patch of the class', async () => {
    useClock()
    const own = ref('')
    const { html } = show(() =>
      h(
        Transition,
        { name: 'x', duration: 100, ...hooks },
        () => (own.value && h('p', { class: own.value })) || null,
      ),
    )
    await set(own, 'a')
    expect(html()).toBe('<p class="a x-enter-from x-enter-active"></p>')
    await frames()
    await set(own, 'b')
    expect(html()).toBe('<p class="b x-enter-active x-enter-to"></p>')
    await finish()
    await set(own, '')
    expect(html()).toBe('<p class="b x-leave-from x-leave-active"></p>')
    await frames()
    expect(html()).toBe('<p class="b x-leave-active x-leave-to"></p>')
    await finish()
    expect([html(), log.take()]).toEqual([
      '',
      ['BeforeEnter', 'Enter', 'AfterEnter', 'BeforeLeave', 'Leave', 'AfterLeave'],
    ])
  })

  test('with v-show, cancels what is under way', async () => {
    useClock()
    const on = ref(true)
    const { html } = show({
      setup: () => ({ on, hooks }),
      render: compile('<Transition appear :duration="100" v-bind="hooks"><p v-show="on" /></Transition>'),
    })
    await frames()
    await set(on, false)
    await frames()
    await set(on, true)
    await finish()
    expect(html()).toBe('<p class="" style=""></p>')
    expect(log.take()).toEqual([
      'BeforeEnter',
      'Enter',
      'EnterCancelled',
      'BeforeLeave',
      'Leave',
      'LeaveCancelled',
      'BeforeEnter',
      'Enter',
      'AfterEnter',
    ])
    await set(on, false)
    await finish()
    expect(html()).toBe('<p class="" style="display: none;"></p>')
  })

  test.each([
    [undefined, ['<a></a><b></b>', '<b></b>', '<b></b>']],
    ['out-in', ['<a></a>', '<b></b>', '<b></b>']],
    ['in-out', ['<a></a><b></b>', '<a></a><b></b>', '<b></b>']],
  ])('in mode %s, swaps in that order', async (mode, expected) => {
    const [tag, pending] = [ref('a'), []]
    const wait = (_el, done) => pending.push(done)
    const { html } = show(() =>
      h(Transition, { mode, css: false, onEnter: wait, onLeave: wait }, () => h(tag.value)),
    )
    await set(tag, 'b')
    const seen = [html()]
    while (pending.length) {
      pending.shift()()
      await settle()
      seen.push(html())
    }
    expect(seen).toEqual(expected)
  })

  test('plays the leave when a component swaps its own root', async () => {
    const tag = ref('a')
    const Child = { render: () => h(tag.value) }
    const note = (name) => (el) => log.add(`${name} ${el.localName}`)
    const { html } = show(() =>
      h(Transition, { css: false, onLeave: note('leave'), onEnter: note('enter') }, () => h(Child)),
    )
    await set(tag, 'b')
    expect([html(), log.take()]).toEqual(['<b></b>', ['leave a', 'enter b']])
  })

  test('works around KeepAlive in mode out-in', async () => {
    const pages = { a: { render: () => h('a') }, b: { render: () => h('b') } }
    const current = ref('a')
    const props = { mode: 'out-in', css: false, onLeave: (_el, done) => queueMicrotask(done) }
    const { find, html } = show(() => h(Transition, props, () => h(KeepAlive, [h(pages[current.value])])))
    const first = find('a')
    for (const name of ['b', 'a']) {
      await set(current, name)
      await settle()
      expect(html()).toBe(`<${name}></${name}>`)
    }
    expect(find('a')).toBe(first)
  })

  test('TransitionGroup lets each item enter and leave by itself', async () => {
    useClock()
    const items = ref([1, 2])
    const { html } = show(() =>
      h(TransitionGroup, { tag: 'ul', class: 'list', duration: 100 }, () =>
        items.value.map((key) => h('li', { key }, key)),
      ),
    )
    await set(items, [2, 3])
    expect(html()).toBe(
      '<ul class="list"><li class="v-leave-from v-leave-active">1</li><li>2</li><li class="v-enter-from v-enter-active">3</li></ul>',
    )
    await finish()
    expect(html()).toBe('<ul class="list"><li>2</li><li class="">3</li></ul>')
  })
})

import { describe, expect, test } from 'vitest'
import * as Vue from 'vue-lockstep/vue'
import { createLog, fire, set, show } from './support'

const { cloneVNode, Comment, Fragment, h, isVNode, mergeProps, ref, Text, withDirectives } = Vue
const log = createLog()

test("a vnode has Vue 3's shape", () => {
  let vnode
  const { find } = show(
    () => (vnode = h('p', { key: 1, class: ['a', { b: true }], style: [{ top: 0 }, 'left: 1px'] }, 'x')),
  )
  expect(vnode).toMatchObject({ type: 'p', key: 1, children: 'x', shapeFlag: 9, el: find('p') })
  expect(vnode.props).toEqual({ key: 1, class: 'a b', style: { top: 0, left: '1px' } })
  expect([isVNode(vnode), isVNode({}), isVNode(null)]).toEqual([true, false, false])
})

test('h takes its children in every form', () => {
  const { html } = show(() => [
    h('a', 'text'),
    h('b', h('i')),
    h('u', null, h('i'), 1, [h('s'), null]),
    h('q', { id: 'x' }, { default: () => 'slot' }),
    h(Fragment, [h(Text, '<t>'), h(Comment, 'note')]),
  ])
  expect(html()).toBe('<a>text</a><b><i></i></b><u><i></i>1<s></s></u><q id="x">slot</q>&lt;t&gt;<!--note-->')
})

test('mergeProps and cloneVNode add up classes, styles and listeners', () => {
  const [a, b] = [() => {}, () => {}]
  const merged = { class: 'a b', style: { top: '0', left: 0 }, onClick: [a, b], id: 2 }
  const parts = [
    { class: 'a', style: 'top: 0', onClick: a, id: 1 },
    { class: { b: true }, style: { left: 0 }, onClick: b, id: 2 },
  ]
  expect(mergeProps(...parts, { onClick: a })).toEqual(merged)
  expect(cloneVNode(h('p', parts[0]), parts[1]).props).toEqual(merged)
})

test('one vnode can be shown twice', () => {
  const dot = h('i', [h('b')])
  expect(show(() => h('p', [dot, dot])).html()).toBe('<p><i><b></b></i><i><b></b></i></p>')
})

test("the keys 1 and '1' differ", async () => {
  const key = ref(1)
  const { find } = show(() => h('div', [h('p', { key: key.value })]))
  const first = find('p')
  await set(key, '1')
  expect(find('p')).not.toBe(first)
})

describe('props of an element', () => {
  test.each([
    [
      'p',
      { 'aria-hidden': false, 'data-on': false, title: null },
      '<p aria-hidden="false" data-on="false"></p>',
    ],
    ['button', { disabled: '' }, '<button disabled=""></button>'],
    ['input', { readonly: false, list: 'l', form: 'f' }, '<input list="l" form="f">'],
    ['img', { width: '50%', draggable: false }, '<img width="50%" draggable="false">'],
    ['p', { innerHTML: '<b></b>' }, '<p><b></b></p>'],
    ['p', { textContent: '<b>' }, '<p>&lt;b&gt;</p>'],
    ['p', { '.id': 'a', '^hidden': 'until-found' }, '<p id="a" hidden="until-found"></p>'],
    ['p', { style: { '--x': 1, color: 'red !important' } }, '<p style="--x: 1; color: red !important;"></p>'],
    [
      'svg',
      { class: 'a', viewBox: '0 0 1 1', 'xlink:href': '#a' },
      '<svg class="a" viewBox="0 0 1 1" xlink:href="#a"></svg>',
    ],
  ])('%s with %j', (tag, props, expected) => {
    expect(show(() => h(tag, props)).html()).toBe(expected)
  })

  test('value is set last, and again in every patch', async () => {
    const tick = ref(0)
    const { find } = show(() => h('input', { value: 150, type: 'range', max: 200, id: tick.value }))
    expect(find('input').value).toBe('150')
    find('input').value = '3'
    await set(tick, 1)
    expect(find('input').value).toBe('150')
  })

  test('listeners: their names, their modifiers and their changes', async () => {
    const name = ref('first')
    const { find } = show(() =>
      h('div', { onClickCapture: log.hook('capture') }, [
        h('p', {
          onMyEvent: log.hook('my-event'),
          onClickOnce: log.hook('once'),
          onClick: name.value && log.hook(name.value),
        }),
      ]),
    )
    fire(find('p'), 'my-event')
    for (const next of ['second', null, null]) {
      fire(find('p'), 'click')
      await set(name, next)
    }
    expect(log.take()).toEqual(['my-event', 'capture', 'once', 'first', 'capture', 'second', 'capture'])
  })

  test('stopImmediatePropagation stops the rest of a list of listeners', () => {
    const onClick = [log.hook('a'), (event) => event.stopImmediatePropagation(), log.hook('b')]
    fire(show(() => h('p', { onClick })).find('p'), 'click')
    expect(log.take()).toEqual(['a'])
  })
})

test('vnode hooks and directives run in turn', async () => {
  const value = ref(1)
  const names = ['BeforeMount', 'Mounted', 'BeforeUpdate', 'Updated', 'BeforeUnmount', 'Unmounted']
  const hooks = Object.fromEntries(names.map((name) => [`onVnode${name}`, log.hook(name)]))
  const directive = Object.fromEntries(
    ['created', ...names.map((name) => name[0].toLowerCase() + name.slice(1))].map((name) => [
      name,
      (el, binding) =>
        log.add(
          `${name} ${binding.oldValue}>${binding.value} ${binding.arg} ${binding.modifiers.m} ${el.isConnected}`,
        ),
    ]),
  )
  show(() =>
    value.value ? withDirectives(h('p', hooks), [[directive, value.value, 'arg', { m: true }]]) : null,
  )
  await set(value, 2)
  await set(value, 0)
  expect(log.take()).toEqual([
    'created undefined>1 arg true false',
    'BeforeMount',
    'beforeMount undefined>1 arg true false',
    'Mounted',
    'mounted undefined>1 arg true true',
    'BeforeUpdate',
    'beforeUpdate 1>2 arg true true',
    'Updated',
    'updated 1>2 arg true true',
    'BeforeUnmount',
    'beforeUnmount 1>2 arg true true',
    'Unmounted',
    'unmounted 1>2 arg true false',
  ])
})

test('the patch tracks no dependency', async () => {
  const read = ref(0)
  const directive = { created: () => read.value, beforeMount: () => read.value }
  show(() => (log.add('render'), withDirectives(h('p'), [[directive]])))
  await set(read, 1)
  expect(log.take()).toEqual(['render'])
})

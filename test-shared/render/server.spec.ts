// @vitest-environment node
import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import * as Vue from 'vue-lockstep/vue'
import { createLog, h as hostH, template } from '../support'
import { renderToString } from '../support/server'
import { compile, isDev, isVue2, warnings } from './support'

const { h, inject, provide, ref, toHost } = Vue
const log = createLog()

/** The HTML inside a root of the host's. */
async function render(component) {
  const inner = toHost(typeof component === 'function' ? { render: component } : component)
  const html = await renderToString({ render: () => hostH('main', null, [hostH(inner)]) })
  return html.replace(/^<main.*?>|<\/main>$/g, '')
}

const TEXT = `<a href="x">&'`
const ESCAPED = '&lt;a href=&quot;x&quot;&gt;&amp;&#39;'

test.each([
  ['text', () => h('p', [TEXT, h('b', TEXT)]), `<p>${ESCAPED}<b>${ESCAPED}</b></p>`],
  [
    'attributes',
    () => h('p', { title: TEXT, class: TEXT }, [h('i', { id: TEXT, style: { content: TEXT } })]),
    `<p title="${ESCAPED}" class="${ESCAPED}"><i id="${ESCAPED}" style="content:${ESCAPED};"></i></p>`,
  ],
  ['a comment', () => h('p', [h(Vue.Comment, '--><b><!--')]), '<p><!--<b>--></p>'],
  [
    'props as content',
    () => [h('textarea', { value: TEXT }), h('p', { innerHTML: '<b></b>' }), h('p', { textContent: TEXT })],
    `<!--[--><textarea>${ESCAPED}</textarea><p><b></b></p><p>${ESCAPED}</p><!--]-->`,
  ],
  [
    'booleans and listeners',
    () =>
      h('input', { disabled: '', readonly: false, 'aria-busy': false, tabIndex: 0, onClick() {}, key: 1 }),
    '<input disabled aria-busy="false" tabindex="0">',
  ],
  ['an empty className', () => h('p', { className: null }), '<p></p>'],
  ['SVG', () => h('svg', { viewBox: '0 0 1 1' }), '<svg viewBox="0 0 1 1"></svg>'],
  ['nothing', () => null, '<!---->'],
  ['built-ins', () => h(Vue.Transition, () => h(Vue.KeepAlive, [h({ render: () => h('p') })])), '<p></p>'],
  [
    'a disabled teleport',
    () => h(Vue.Teleport, { to: 'body', disabled: true }, [h('p')]),
    '<!--teleport start--><p></p><!--teleport end-->',
  ],
])('%s', async (_, component, expected) => {
  expect(await render(component)).toBe(expected)
})

// Plain Vue 3 knows only its own `Function`.
test.runIf(isVue2)('a Function prop from another context keeps its default', async () => {
  const Other = runInNewContext('Function')
  const props = { one: { type: Other, default: () => 'a' }, list: { type: Array, default: () => ['b'] } }
  expect(await render({ props, render: ({ one, list }) => h('p', one() + list[0]) })).toBe('<p>ab</p>')
})

test('an attribute name that would break out is dropped', async () => {
  expect(await render(() => h('p', { 'a="" onload': 'x' }))).toBe('<p></p>')
  // Vue 3 also logs it.
  expect(warnings.splice(0).filter((text) => !/unsafe attribute name/i.test(text))).toEqual([])
})

test('directives give their attributes, and scoped styles theirs', async () => {
  Vue.initDirectivesForSSR?.()
  const source =
    '<p v-show="false"><input v-model="text"><input type="checkbox" v-model="list" value="a"></p>'
  expect(
    await render({
      __scopeId: 'data-v-1',
      data: () => ({ text: 'x', list: ['a'] }),
      render: compile(source, Vue, { hoistStatic: false }),
    }),
  ).toBe(
    '<p style="display:none;" data-v-1><input value="x" data-v-1><input type="checkbox" value="a" checked data-v-1></p>',
  )
})

test('it waits for onServerPrefetch and async components, and starts nothing', async () => {
  const Lazy = Vue.defineAsyncComponent(async () => ({ render: () => h('b', inject('key')) }))
  const html = await render({
    setup() {
      const text = ref('waiting')
      provide('key', 'provided')
      Vue.onServerPrefetch(async () => (await null, (text.value = 'fetched')))
      Vue.onMounted(log.hook('mounted'))
      Vue.watch(text, log.hook('watch'))
      return () => h('p', [text.value, h(Lazy)])
    },
  })
  expect([html, log.take()]).toEqual(['<p>fetched<b>provided</b></p>', []])
})

test("the host's slots and components render inside, with injection", async () => {
  const Group = toHost({ setup: (_, { slots }) => (provide('key', 'given'), () => h('p', slots.default())) })
  const Native = { inject: ['key'], ...template('<b>{{ key }}</b>') }
  const html = await renderToString({
    components: { Group, Native },
    ...template('<Group class="a"><i>x</i><Native /></Group>'),
  })
  expect(html.replace(' data-server-rendered="true"', '')).toBe('<p class="a"><i>x</i><b>given</b></p>')
})

describe.each(['serverPrefetch', 'created'])('when an async %s rejects', (name) => {
  const Broken = toHost({ [name]: () => Promise.reject(new Error('boom')), render: () => h('p') })
  const render = () => hostH('main', null, [hostH(Broken)])
  const nextTask = () => new Promise((resolve) => setTimeout(resolve))

  test('the error handlers get it', async () => {
    const errorCaptured = (error) => (log.add(error.message), false)
    expect(await renderToString({ errorCaptured, render })).toContain('<p></p>')
    await nextTask()
    expect(log.take()).toEqual(['boom'])
  })

  // A development build of Vue 3 leaves it unhandled, which would fail the whole run.
  test.runIf(isVue2 || !isDev)('with no handler, it is logged', async () => {
    expect(await renderToString({ render })).toContain('<p></p>')
    await nextTask()
    expect(warnings.splice(0)).toContain('Error: boom')
  })
})

test.runIf(isVue2)("a Vue 2 template's attribute is no markup", async () => {
  const Guest = toHost({ render: () => h('p', 'own') })
  const html = await renderToString({
    components: { Guest },
    data: () => ({ text: TEXT }),
    ...template('<main><Guest :innerHTML="text" /></main>'),
  })
  expect(html).toContain(`<p innerhtml="${ESCAPED}">own</p>`)
})

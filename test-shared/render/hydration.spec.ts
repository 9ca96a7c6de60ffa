import { describe, expect, test } from 'vitest'
import * as Vue from 'vue-lockstep/vue'
import { template } from '../support'
import { createUniversalApp, renderToString } from '../support/server'
import { compile, createContainer, enter, fire, htmlOf, isVue2, settle, warnings } from './support'

const { h, ref, toHost } = Vue

/** Any warning of a mismatch fails the test. */
async function hydrated(createRoot) {
  const el = createContainer()
  el.innerHTML = await renderToString(createRoot())
  const sent = [...el.querySelectorAll('*')]
  const app = createUniversalApp(createRoot())
  if (isVue2) app.$mount(el.firstChild)
  else app.mount(el)
  await settle()
  expect([...el.querySelectorAll('*')].filter((node, index) => node !== sent[index])).toEqual([])
  return el
}

const Counter = {
  setup: () => ({ n: ref(0), text: ref('a'), id: Vue.useId() }),
  render: compile(
    '<button :id="id" @click="n++">{{ n }}</button>{{ text }}{{ "" }}<input v-model="text"><i v-for="i in n" :key="i" /><slot :n="n" />',
  ),
}

test("many roots, with the host's slots and with siblings, are taken over and then update", async () => {
  const el = await hydrated(() => ({
    components: { Counter: toHost(Counter) },
    ...template('<div><Counter v-slot="{ n }"><b>{{ n }}</b><Counter /></Counter><hr></div>'),
  }))
  fire(el.querySelector('button'), 'click')
  await enter(el.querySelector('input'), { value: 'b' })
  expect(htmlOf(el).replaceAll(' value="a"', '')).toBe(
    '<div><button id="v-0">1</button>b<input><i></i><b>1</b><button id="v-1">0</button>a<input><hr></div>',
  )
})

test('it can be the root of the page, and hold an async component', async () => {
  const el = await hydrated(() => {
    const Lazy = Vue.defineAsyncComponent(async () => Counter)
    return {
      components: { Page: toHost({ render: () => h('main', ['a', 'b', h(Lazy)]) }) },
      ...template('<Page />'),
    }
  })
  fire(el.querySelector('button'), 'click')
  await settle()
  expect([el.querySelector('button').textContent, el.firstChild.attributes.length]).toEqual(['1', 0])
})

// Plain Vue 3 needs a `Suspense`.
describe.runIf(isVue2)('an async setup with no Suspense', () => {
  const slow = (source, more) => ({
    setup: async () => (await null, { n: ref(0) }),
    render: compile(source),
    ...more,
  })
  const BUTTON = '<button class="own" @click="n++">{{ n }}</button>'
  const page = (Guest) => ({ components: { Guest: toHost(Guest) }, ...template('<div><Guest /><hr></div>') })

  test.each([
    ['at the root', () => slow(BUTTON), '<button class="own">1</button>'],
    ['with many roots', () => slow(`${BUTTON}<i v-if="n" />`), '<button class="own">1</button><i></i>'],
    [
      'further down',
      () => ({ render: () => h('p', h(slow(BUTTON))) }),
      '<p><button class="own">1</button></p>',
    ],
    [
      'that shows another one later',
      () => slow(`${BUTTON}<Late v-if="n" />`, { components: { Late: slow('<b>{{ n }}</b>') } }),
      '<button class="own">1</button><b>0</b>',
    ],
  ])('works %s', async (_, create, expected) => {
    const el = await hydrated(() => page(create()))
    fire(el.querySelector('button'), 'click')
    await settle()
    expect(htmlOf(el)).toBe(`<div>${expected}<hr></div>`)
  })

  test('leaves an async component its loading state', async () => {
    const loadingComponent = { render: () => h('progress') }
    const Late = Vue.defineAsyncComponent({ loader: () => new Promise(() => {}), loadingComponent, delay: 0 })
    const el = await hydrated(() => page(slow(`${BUTTON}<Late v-if="n" />`, { components: { Late } })))
    fire(el.querySelector('button'), 'click')
    await settle()
    expect(el.querySelector('progress')).toBeTruthy()
  })
})

test('createSSRApp takes over what matches, and mends what does not', async () => {
  const el = createContainer()
  el.innerHTML = '<div><p>same</p><b>old</b><i></i><u></u></div>'
  const kept = el.querySelector('p')
  Vue.createSSRApp({ render: () => h('div', [h('p', 'same'), h('b', 'new'), h('s')]) }).mount(el)
  expect([el.innerHTML, el.querySelector('p') === kept]).toEqual([
    '<div><p>same</p><b>new</b><s></s></div>',
    true,
  ])
  expect(warnings.splice(0).length > 0 || process.env.NODE_ENV === 'production').toBe(true)
})

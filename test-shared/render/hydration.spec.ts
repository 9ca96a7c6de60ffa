import { expect, test } from 'vitest'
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

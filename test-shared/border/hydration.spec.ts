import { expect, test } from 'vitest'
import { shareVue2 } from 'vue-lockstep/vue2'
import { createContainer, htmlOf } from '../render/support'
import { createUniversalApp, renderToString } from '../support/server'
import { crossed, isDev, isVue2, moved, old, settle, vue3, warnings, writtenFor } from './support'

/** Any warning of a mismatch fails the test. */
async function hydrated(page, onServer = page, { use, isWhole = true } = {}) {
  const rootOf = (component) => crossed(component, isVue2 ? 2 : 3)
  const el = createContainer()
  el.innerHTML = await renderToString(rootOf(onServer))
  const sent = [...el.querySelectorAll('*')]
  const app = createUniversalApp(rootOf(page), use)
  if (isVue2) app.$mount(el.firstChild)
  else app.mount(el)
  await settle()
  if (isWhole) expect(sent.filter((each) => !each.isConnected)).toEqual([])
  return el
}

const counting = { data: () => ({ n: 0 }) }
const components = {
  Card: old('<div><button @click="n++">{{ n }}</button><slot :n="n" /></div>', counting),
  Pair: moved('<button @click="n++">{{ n }}</button><i v-if="n" />', counting),
  Word: writtenFor(2, {
    render() {
      return this._v('text')
    },
  }),
  Both: writtenFor(2, { functional: true, render: (h) => [h('u'), h('s')] }),
}
components.Around = old('<Pair />', { components })
components.Framed = moved('<Card><Pair /></Card>', { components })
const CARD = (inner = '') => `<div><button>1</button>${inner}</div>`
const PAIR = '<button>1</button><i></i>'

test.each([
  ['<Card v-slot="{ n }"><b>{{ n }}</b></Card>', CARD('<b>1</b>')],
  ['<Card><Pair /><Card><Pair /></Card></Card>', CARD(PAIR + CARD(PAIR))],
  ['<Around />', PAIR],
  ['<Card><Framed /><Framed /></Card>', CARD(CARD(PAIR) + CARD(PAIR))],
  ['<Word /><Both />', 'text<u></u><s></s>'],
  // Vue 2's own server also joins the text of a component to the text beside it.
  ...(isVue2 ? [] : [['a<Word />b', 'atextb']]),
  ['<Transition><KeepAlive><Card><Pair /></Card></KeepAlive></Transition>', CARD(PAIR)],
])('%s keeps its elements, and then updates', async (source, expected) => {
  const el = await hydrated(moved(`<main>${source}<hr></main>`, { components }))
  for (const button of el.querySelectorAll('button')) button.click()
  await settle()
  expect(htmlOf(el)).toBe(`<main>${expected}<hr></main>`)
})

test.runIf(vue3.useId)('useId gives the same ids as on the server', async () => {
  const Id = moved('<b>{{ id }}</b>', { setup: () => ({ id: vue3.useId() }) })
  const el = await hydrated(
    moved('<main><Id /><Card><Id /></Card><Id /></main>', { components: { ...components, Id } }),
  )
  expect(new Set([...el.querySelectorAll('b')].map((each) => each.textContent)).size).toBe(3)
})

// In production, Vue 2 does not compare a node with its vnode.
test.runIf(isDev)(
  'a Vue 2 component that the server has left empty is rendered anew, with a warning',
  async () => {
    let renders = 0
    const Late = writtenFor(2, { render: (h) => (renders++ ? h('b') : h()) })
    const el = await hydrated(moved('<main><Late /><hr></main>', { components: { Late } }))
    expect(warnings.splice(0).join()).toMatch(/not matching server-rendered/)
    expect(htmlOf(el)).toBe('<main><b></b><hr></main>')
  },
)

test.each([
  [3, moved, (loader) => vue3.defineAsyncComponent(loader), old],
  [2, old, (loader) => loader, moved],
])('an async component of Vue %i is hydrated in a slot of the other major', async (_, own, lazily, other) => {
  function pageFor() {
    const Late = lazily(async () => own('<b><slot /></b>'))
    const Frame = other('<div><slot /></div>')
    return own('<main><Frame><Late>text</Late></Frame></main>', { components: { Frame, Late } })
  }
  expect(htmlOf(await hydrated(pageFor(), pageFor()))).toBe('<main><div><b>text</b></div></main>')
})

test('where Vue 2 gives up behind a Vue 3 component, that one is mounted anew and works', async () => {
  const page = moved(`<main><Card><Pair /><p>{{ '' }}<b /></p></Card></main>`, { components })
  const el = await hydrated(page, page, { isWhole: false })
  expect(/not matching server-rendered/.test(warnings.splice(0).join())).toBe(isDev)
  for (const button of el.querySelectorAll('button')) button.click()
  await settle()
  expect(htmlOf(el)).toBe(`<main>${CARD(`${PAIR}<p><b></b></p>`)}</main>`)
})

test.skipIf(isVue2)(
  'the root of shareVue2 knows that the app is hydrated, until its Suspense resolves',
  async () => {
    const log = []
    const rootOptions = {
      beforeMount() {
        log.push(`from the server: ${this.$el.hasAttribute('data-server-rendered')}`)
      },
      mounted: () => log.push('mounted'),
    }
    const Late = moved('<b>{{ note() }}</b>', {
      setup: async () => (await settle(), { note: () => void log.push('page') }),
    })
    const page = moved('<Suspense><Late /></Suspense>', { components: { Late } })
    await hydrated(page, moved('<b />'), { use: [(app) => shareVue2(app, rootOptions)] })
    await expect.poll(() => log).toEqual(['from the server: true', 'page', 'mounted'])
  },
)

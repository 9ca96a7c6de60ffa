// @vitest-environment node
import { createRequire } from 'node:module'
import { text as textOf } from 'node:stream/consumers'
import { describe, expect, test } from 'vitest'
import { LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import { shareVue2 } from 'vue-lockstep/vue2'
import { markSlots } from '../../src/bundlers/templates'
import { createUniversalApp, renderToString } from '../support/server'
import { createLog, crossed, fail, file, isDev, isVue2, moved, old, vue3, warnings } from './support'

const require = createRequire(import.meta.url)
const log = createLog()

const rootOf = (page) => crossed(page, isVue2 ? 2 : 3)
const plain = (html) => html.replace(/<!--(\[|\]|vue2)-->| data-server-rendered="true"/g, '')
const render = async (page, use) => plain(await renderToString(rootOf(page), use))
const later = (value, ms = 0) => new Promise((resolve) => setTimeout(resolve, ms, value))

const Card = old('<div class="card"><slot /><slot name="foot" :n="1" /></div>', {
  provide: { word: 'given' },
})
const Word = moved('<b>{{ word }}</b>', { inject: ['word'] })

test.each([
  ['alone', []],
  ['with the plugin, the report and Vue3Timing', [[LockstepPlugin, { report: true }], Vue3Timing]],
])('a Vue 2 component is rendered with Vue 3 components in its slots, %s', async (_, use) => {
  const page = moved(
    '<main><Card class="a"><Word /><template #foot="{ n }"><Card><Word />{{ n }}</Card></template></Card></main>',
    { components: { Card, Word } },
  )
  expect(await render(page, use)).toBe(
    '<main><div class="card a"><b>given</b><div class="card"><b>given</b>1</div></div></main>',
  )
})

test('text stays text', async () => {
  const Echo = old('<p :title="text">{{ text }}<slot /></p>', { props: ['text'] })
  const page = moved('<Echo :text="text">{{ text }}</Echo>', {
    components: { Echo },
    data: () => ({ text: '"><i>$&' }),
  })
  const escaped = '&quot;&gt;&lt;i&gt;$&amp;'
  expect(await render(page)).toBe(`<p title="${escaped}">${escaped}${escaped}</p>`)
})

test("it waits for both majors' prefetches, and requests at the same time share nothing", async () => {
  const fetching = {
    inject: ['user'],
    data: () => ({ text: '' }),
    async serverPrefetch() {
      this.text = await later(this.user.name, this.user.ms)
    },
  }
  const components = {
    Old: old('<p>{{ text }} {{ $isServer }}<slot /></p>', { ...fetching, mounted: log.hook('mounted') }),
    New: moved('<b>{{ text }}</b>', fetching),
  }
  const pageFor = (user) => moved('<main><Old><New /></Old></main>', { components, provide: { user } })
  const pages = await Promise.all([
    render(pageFor({ name: 'Ann', ms: 10 })),
    render(pageFor({ name: 'Bo', ms: 0 })),
  ])
  expect([...pages, ...log.take()]).toEqual([
    '<main><p>Ann true<b>Ann</b></p></main>',
    '<main><p>Bo true<b>Bo</b></p></main>',
  ])
})

test('a Vue 3 component at the root of a Vue 2 one gets its class and its v-show', async () => {
  const Around = old('<Own />', { components: { Own: moved('<b class="own" />') } })
  const html = await render(
    moved('<main><Around class="outer" v-show="false" /></main>', { components: { Around } }),
  )
  expect(html).toMatch(/^<main><b class="(own outer|outer own)" style="display:none;"><\/b><\/main>$/)
})

test.each([
  ['an element', moved('<b />')],
  ['a Vue 2 component', moved('<Inner />', { components: { Inner: old('<b />') } })],
])('attributes fall through a Vue 2 component to a Vue 3 one whose root is %s', async (_, Own) => {
  const Around = old('<Own />', { components: { Own } })
  const page = old('<main><Around role="note" :hidden="false" /><i /></main>', { components: { Around } })
  expect(await render(page)).toBe('<main><b role="note"></b><i></i></main>')
})

describe.runIf(isVue2)('on a 2.7 server', () => {
  test.each([
    [2, old],
    [3, moved],
  ])('an error of Vue %i, in a Vue 2 component in a Vue 3 one, fails the render', async (_, own) => {
    const Page = own('<p />', { created: fail('boom') })
    const layout = moved('<div><Outlet /></div>', {
      components: { Outlet: old('<Page />', { components: { Page } }) },
    })
    await expect(render(layout)).rejects.toThrow('boom')
    warnings.length = 0
  })

  test('a moved file keeps $isServer and $ssrContext, and a package has neither', async () => {
    const source = '<b>{{ read() }}</b>'
    const methods = {
      read() {
        return `${this.$isServer} ${this.$ssrContext?.url}`
      },
    }
    const components = { Moved: file(source, { methods }), Packaged: moved(source, { methods }) }
    const app = createUniversalApp(old('<p><Moved /><Packaged /></p>', { components }))
    const html = await require('vue-server-renderer').createRenderer().renderToString(app, { url: '/a' })
    warnings.length = 0
    expect(plain(html)).toBe('<p><b>true /a</b><b>undefined undefined</b></p>')
  })
})

describe.skipIf(isVue2)('on a Vue 3 server', () => {
  const server = () => require('vue/server-renderer')
  const page = moved('<main><Card><Word /></Card></main>', { components: { Card, Word } })

  test.each(['renderToNodeStream', 'renderToWebStream'])('%s gives the same HTML', async (name) => {
    expect(plain(await textOf(server()[name](createUniversalApp(page))))).toBe(
      '<main><div class="card"><b>given</b></div></main>',
    )
  })

  test('both majors have the context of the request', async () => {
    const Old = old('<p>{{ $ssrContext.url }}<slot /></p>')
    const New = moved('<b>{{ url }}</b>', { setup: () => ({ url: vue3.useSSRContext().url }) })
    const app = createUniversalApp(moved('<Old><New /></Old>', { components: { Old, New } }))
    expect(plain(await server().renderToString(app, { url: '/a' }))).toBe('<p>/a<b>/a</b></p>')
  })

  test('a warning in an island has its trace', async () => {
    const New = moved('<b>{{ missing }}</b>')
    await render(moved('<Card><New /></Card>', { components: { Card, New } }))
    expect(/"missing" was accessed/.test(warnings.splice(0).join())).toBe(isDev)
  })

  test('each app has its own root of Vue 2', async () => {
    const Name = old('<p>{{ $root.name }} {{ $store.name }}</p>', { serverPrefetch: () => later() })
    const shareFor = (name) => (app) => {
      app.config.globalProperties.$store = { name }
      shareVue2(app, { data: { name } })
    }
    const pages = ['Ann', 'Bo'].map((name) =>
      render(moved('<Name />', { components: { Name } }), [shareFor(name)]),
    )
    expect(await Promise.all(pages)).toEqual(['<p>Ann Ann</p>', '<p>Bo Bo</p>'])
  })

  test.each([
    ['created', fail('boom')],
    ['serverPrefetch', () => Promise.reject(new Error('boom'))],
  ])("an error in a Vue 2 component's %s reaches the app", async (name, hook) => {
    const handle = (app) => void (app.config.errorHandler = (error) => log.add(error.message))
    await render(
      moved('<main><Broken /></main>', { components: { Broken: old('<p />', { [name]: hook }) } }),
      [handle],
    )
    warnings.length = 0
    expect(log.take()).toEqual(['boom'])
  })

  test.each([
    ['with', (code) => markSlots(code), '12'],
    ['without', (code) => code, '1'],
  ])('slots that are compiled for the server work %s the bundler plugin', async (_, mark, numbers) => {
    const Row = old('<p />', {})
    Row.render = function (h) {
      return h('p', [this.$slots.default, this.$scopedSlots.cell(1, 2, 3)])
    }
    const source = '<Row>plain<template #cell="a, b"><i>{{ a }}{{ b }}</i></template></Row>'
    const { code } = require('@vue/compiler-ssr').compile(source)
    const ssrRender = new Function('require', mark(code))(require)
    const root = { components: { Row: crossed(Row, 3) }, ssrRender }
    expect(plain(await renderToString(root))).toBe(`<p>plain<i>${numbers}</i></p>`)
  })
})

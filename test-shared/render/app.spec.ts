import { expect, test } from 'vitest'
import * as Vue from 'vue-lockstep/vue'
import { compile, createContainer, createLog, expectWarning, htmlOf, show } from './support'

const { createApp, h, inject, render } = Vue
const log = createLog()

test('an app has plugins, mixins, components, directives, provisions and global properties', () => {
  const plugin = {
    install(app, greeting) {
      app.config.globalProperties.$greeting = greeting
      app.provide('key', 'provided').mixin({ created: log.hook('mixin') })
      app.component('MyTag', () => h('b', inject('key'))).directive('mark', (el) => (el.id = 'marked'))
    },
  }
  const root = { props: ['name'], render: compile('<p v-mark>{{ $greeting }} {{ name }}<my-tag /></p>') }
  const { app, el, html } = show(root, { props: { name: 'you' }, prepare: (app) => app.use(plugin, 'hi') })
  expect([html(), log.take()]).toEqual(['<p id="marked">hi you<b>provided</b></p>', ['mixin']])
  expect([app.runWithContext(() => inject('key')), typeof app.component('MyTag'), el.dataset.vApp]).toEqual([
    'provided',
    'function',
    '',
  ])
})

test('two apps share nothing', () => {
  const root = {
    setup: () => ({ given: inject('key', 'none') }),
    render: compile('<p>{{ given }} {{ $options.flag }}<Tag /></p>'),
  }
  const first = show(root, {
    prepare: (app) =>
      app
        .provide('key', 'one')
        .mixin({ flag: 'flag' })
        .component('Tag', () => '!'),
  })
  expect([first.html(), show(root).html()]).toEqual(['<p>one flag!</p>', '<p>none <tag></tag></p>'])
  expectWarning(/Failed to resolve component: Tag/)
})

test('mount replaces what the container held, and unmount empties it', () => {
  const el = createContainer('target')
  el.innerHTML = '<i>old</i>'
  const app = createApp({
    data: () => ({ n: 1 }),
    unmounted: log.hook('unmounted'),
    render: () => [h('a'), h('b')],
  })
  app.onUnmount(log.hook('onUnmount'))
  expect([app.mount('#target').n, el.innerHTML]).toEqual([1, '<a></a><b></b>'])
  app.unmount()
  expect([el.childNodes.length, log.take()]).toEqual([0, ['onUnmount', 'unmounted']])
})

test('render mounts, patches and unmounts at once, in the app that the vnode names', () => {
  const el = createContainer()
  const Toast = {
    props: ['text'],
    inject: ['key'],
    updated: log.hook('updated'),
    render: (vm) => h('p', [vm.text, vm.key]),
  }
  const appContext = createApp({}).provide('key', '!')._context
  render(Object.assign(h(Toast, { text: 'a' }), { appContext }), el)
  render(h(Toast, { text: 'b' }), el)
  expect([htmlOf(el), log.take()]).toEqual(['<p>b!</p>', ['updated']])
  render(null, el)
  expect(el.innerHTML).toBe('')
})

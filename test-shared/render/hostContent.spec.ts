// What the host's templates put inside a guest.
import { describe, expect, test } from 'vitest'
import * as host from 'vue'
import { LockstepPlugin } from 'vue-lockstep'
import * as Vue from 'vue-lockstep/vue'
import { template } from '../support'
import { compile, createLog, enter, fire, isVue2, set, settle, showInHost } from './support'

const { h, ref, toHost } = Vue
const log = createLog()
const Box = { render: compile('<p><slot /></p>') }

test("a guest reads the tag, the props and the text of the host's elements", () => {
  const Reader = (_, { slots }) =>
    slots.default().map(({ type, props, children }) => `${type} ${props.id} ${children}`)
  expect(
    showInHost('<div><Reader><b id="a">text</b></Reader></div>', { components: { Reader } }).html(),
  ).toBe('<div>b a text</div>')
})

test('listeners keep their modifiers, v-model works, and refs in a list follow it', async () => {
  const { vm, find } = showInHost(
    '<Box><a @click.once="note(`once`)" @click.capture="note(`capture`)"><input v-model="text"></a><i v-for="n in size" :key="n" ref="items" /></Box>',
    { components: { Box }, data: () => ({ text: 'a', size: 2 }), methods: { note: log.add } },
  )
  fire(find('input'), 'click')
  fire(find('input'), 'click')
  await enter(find('input'), { value: 'b' })
  expect([log.take(), vm.text, vm.$refs.items.length]).toEqual([['capture', 'once', 'capture'], 'b', 2])
  vm.size = 1
  await settle()
  expect(vm.$refs.items).toEqual([find('i')])
})

test("a guest's KeepAlive keeps each of the host's components apart", async () => {
  const page = (name) => ({
    name,
    created: log.hook(name),
    activated: log.hook('on'),
    ...template(`<b>${name}</b>`),
  })
  const Keeper = (_, { slots }) => h(Vue.KeepAlive, slots.default())
  const name = host.ref('One')
  const { html } = showInHost('<div><Keeper><component :is="name" /></Keeper></div>', {
    components: { Keeper },
    native: { One: page('One'), Two: page('Two') },
    setup: () => ({ name }),
  })
  await set(name, 'Two')
  await set(name, 'One')
  expect([html(), log.take()]).toEqual(['<div><b>One</b></div>', ['One', 'on', 'Two', 'on', 'on']])
})

test("guests inside the host's components inside guests hear of each activation once", async () => {
  const isShown = host.ref(true)
  const Inner = toHost({ activated: log.hook('on'), deactivated: log.hook('off'), render: () => h('i') })
  const Native = { components: { Inner }, ...template('<b><Inner /></b>') }
  showInHost('<div><keep-alive><Box v-if="isShown"><Native /></Box></keep-alive></div>', {
    components: { Box },
    native: { Native },
    setup: () => ({ isShown }),
  })
  await set(isShown, false)
  await set(isShown, true)
  await settle()
  expect(log.take()).toEqual(['on', 'off', 'on'])
})

test("the host's component that a guest removes begins its teardown in the page, and ends it outside", async () => {
  const isShown = ref(true)
  const note = function () {
    log.add(this.$el.isConnected)
  }
  const Native = { beforeUnmount: note, unmounted: note, ...template('<b />') }
  const Toggle = (_, { slots }) => h('p', [isShown.value ? h('i', slots.default()) : null])
  showInHost(
    '<Toggle><Native /></Toggle>',
    { components: { Toggle }, native: { Native } },
    { use: [LockstepPlugin] },
  )
  await set(isShown, false)
  expect(log.take()).toEqual([true, false])
})

test("what a guest adds to the host's component follows that one's root", async () => {
  const [tag, own] = [host.ref('a'), host.ref('x')]
  const Native = {
    setup: () => ({ tag, own }),
    ...template('<component :is="tag" v-if="tag" :class="own" />'),
  }
  const Trigger = (_, { slots }) =>
    Vue.cloneVNode(slots.default()[0], { class: 'added', onClick: log.hook('click') })
  const { el, html } = showInHost('<div><Trigger><Native /></Trigger></div>', {
    components: { Trigger },
    native: { Native },
  })
  await set(tag, '')
  expect(html()).toBe('<div></div>')
  await set(tag, 'b')
  await set(own, 'y')
  fire(el.querySelector('b'), 'click')
  expect([[...el.querySelector('b').classList].sort(), log.take()]).toEqual([['added', 'y'], ['click']])
})

describe.runIf(isVue2).each(['<div>%</div>', '<Frame>%</Frame>'])('in %s', (frame) => {
  const Plain = template('<p>own</p>')
  const Guest = { render: () => h('p', 'own') }
  const Frame = { render: (vm) => h('div', vm.$slots.default()) }

  test.each([':innerHTML', ':outerHTML', ':textContent', ':innerText', 'v-html', ':innerHTML.prop'])(
    '%s on a guest does what it does on a component of Vue 2',
    async (name) => {
      const [guest, plain] = ['Guest', 'Plain'].map((tag) =>
        showInHost(frame.replace('%', `<${tag} ${name}="text" />`), {
          components: { Guest, Frame },
          native: { Plain },
          data: () => ({ text: '<b>1</b>' }),
        }),
      )
      expect(guest.html()).toBe(plain.html())
      guest.vm.text = plain.vm.text = '<u>2</u>'
      await settle()
      expect(guest.html()).toBe(plain.html())
    },
  )
})

// What plain 2.7 and plain Vue 3 do alike stays so under Vue3Timing. The run without it shows each value on plain Vue.
import { describe, expect, test } from 'vitest'
import * as vue from 'vue'
import { LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import { fromHost, h, toHost } from 'vue-lockstep/vue'
import { compile } from '../render/support'
import { createLog, empty, fail, isVue2, mountRoot, settle, template } from '../support'

const log = createLog()

async function change(vm, values) {
  Object.assign(vm, values)
  await settle()
}

describe.each([
  ['plain', []],
  ['with Vue3Timing', [LockstepPlugin, Vue3Timing]],
])('%s', (_, use) => {
  test("v-show on a component plays the transition at the component's root", async () => {
    const note = (text) => (_el, done) => (log.add(text), done())
    const Toast = {
      methods: { enter: note('enter'), leave: note('leave') },
      ...template('<transition :css="false" @enter="enter" @leave="leave"><p /></transition>'),
    }
    const { vm } = mountRoot(
      { components: { Toast }, data: () => ({ on: false }), ...template('<div><Toast v-show="on" /></div>') },
      { use },
    )
    await change(vm, { on: true })
    await change(vm, { on: false })
    expect(log.take()).toEqual(['enter', 'leave'])
  })

  describe.each([
    ["the host's components", { A: template('<p>a</p>'), B: template('<p>b</p>') }],
    ['guests', { A: toHost({ render: () => h('p', 'a') }), B: toHost({ render: () => h('p', 'b') }) }],
  ])('v-show follows a dynamic component, among %s', (_, components) => {
    const DYNAMIC = '<component :is="name" v-show="shown" />'
    const Frame = toHost({ render: (vm) => h('div', vm.$slots.default()) })
    const guest = (source) =>
      toHost({
        props: ['name', 'shown'],
        components: { A: fromHost(components.A), B: fromHost(components.B) },
        render: compile(source),
      })

    test.each([
      ["in the host's template", `<div>${DYNAMIC}</div>`],
      ["in a guest's slot", `<Frame>${DYNAMIC}</Frame>`],
      ["in a guest's template", '<div><Inner :name="name" :shown="shown" /></div>'],
      ['at the root of a component in a guest', '<div><Around /></div>'],
      ["at a guest's root", '<div><Root :name="name" :shown="shown" /></div>'],
    ])('%s', async (_, source) => {
      const state = vue.reactive({ name: 'A', shown: true })
      const Old = fromHost({ components, data: () => state, ...template(DYNAMIC) })
      const Around = toHost({ render: () => h('div', [h(Old)]) })
      const all = {
        ...components,
        Around,
        Frame,
        Inner: guest(`<div>${DYNAMIC}</div>`),
        Root: guest(DYNAMIC),
      }
      const { vm, el } = mountRoot({ components: all, data: () => state, ...template(source) }, { use })
      const seen = []
      for (const values of [{ name: 'B' }, { shown: false }, { name: 'A' }, { shown: true }]) {
        await change(vm, values)
        seen.push(el.querySelector('p').textContent + el.querySelector('p').style.display)
      }
      expect(seen).toEqual(['b', 'bnone', 'anone', 'a'])
    })
  })

  test("a prop's watcher has no current instance, and what it reads does not update the parent", async () => {
    const other = vue.ref(0)
    const Child = {
      props: ['n'],
      watch: { n: () => log.add([vue.getCurrentInstance(), other.value]) },
      render: empty,
    }
    const { vm } = mountRoot(
      {
        components: { Child },
        data: () => ({ n: 0 }),
        updated: log.hook('updated'),
        ...template('<p><Child :n="n" /></p>'),
      },
      { use },
    )
    await change(vm, { n: 1 })
    await change(other, { value: 1 })
    expect(log.take()).toEqual([[null, 0], 'updated'])
  })

  test
    .runIf(isVue2)
    .each([
      ['<div><Frame><Quitter :n="n" /></Frame><Guest /><Own /></div>'],
      ['<div><Quitter :n="n" /><Guest /><Own /></div>'],
      ['<Frame><Quitter :n="n" /><Guest /><Own /></Frame>'],
    ])('a watcher that destroys the root unmounts all of %s', async (source) => {
    const components = {
      Frame: toHost({ render: (vm) => h('div', vm.$slots.default()) }),
      Guest: toHost({ unmounted: log.hook('guest'), render: () => h('i') }),
      Own: { destroyed: log.hook('own'), render: empty },
      Quitter: {
        props: ['n'],
        watch: {
          n() {
            this.$root.$destroy()
          },
        },
        render: empty,
      },
    }
    const { vm } = mountRoot({ components, data: () => ({ n: 0 }), ...template(source) }, { use })
    await change(vm, { n: 1 })
    expect(log.take().sort()).toEqual(['guest', 'own'])
  })
})

// Plain 2.7 reports these too, and then never updates again. Vue 3 keeps the broken component current, so they come last.
test.each([
  ['provide()', { provide: fail('boom') }],
  ["a prop's default", { props: { list: { default: fail('boom') } } }],
  ...(process.env.NODE_ENV === 'production'
    ? []
    : [["a prop's validator", { props: { n: { validator: fail('boom') } } }]]),
])('an error in %s reaches the handler', async (_, options) => {
  const components = { Broken: { ...options, render: empty } }
  const Page = { components, props: ['on'], ...template('<p><Broken v-if="on" :n="1" /></p>') }
  const { vm, errors } = mountRoot(
    { components: { Page }, data: () => ({ on: false }), ...template('<div><Page :on="on" /></div>') },
    { use: [LockstepPlugin, Vue3Timing], catchErrors: true },
  )
  await change(vm, { on: true })
  expect(errors).toEqual(['boom'])
})

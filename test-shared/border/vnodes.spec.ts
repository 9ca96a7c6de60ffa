// A component of Vue 2 gets, from a template of Vue 3's, the vnodes that Vue 2's compiler would have made.
import { describe, expect, test } from 'vitest'
import { compile } from '../render/support'
import {
  built,
  createLog,
  fromVue2,
  moved,
  old,
  settle,
  vue2,
  vue3,
  withAndWithoutPlugins,
  withGlobals,
  writtenFor,
} from './support'

const log = createLog()
const Box = old('<div><slot /></div>')
const Item = old('<i><slot /></i>', { name: 'KitItem' })

/** A component that shows its default slot, and notes what `read` finds in each vnode of it that has a tag. */
const reader = (read) =>
  writtenFor(2, {
    render(h) {
      log.add(this.$slots.default.filter(({ tag }) => tag).map(read))
      return h('div', this.$slots.default)
    },
  })

const lastRead = () => log.take().at(-1)

withAndWithoutPlugins((show) => {
  describe('slots', () => {
    test('a marked slot that takes props is never called without them', () => {
      const Column = old('<p><slot :row="{ a: 1 }" /></p>')
      const methods = { read: (row) => (log.add(row), row.a) }
      const { html } = show(
        built('<Column #default="{ row }">{{ read(row) }}</Column>', { components: { Column }, methods }),
      )
      expect([html(), log.take()]).toEqual(['<p>1</p>', [{ a: 1 }]])
    })

    test.each([
      ['no props', '<Box>', '<div><slot /></div>'],
      ['props that they ignore', '<Box>', '<div><slot :n="1" /></div>'],
      ['props that they read', '<Box #default="{ n }">{{ n }}', '<div><slot :n="1" /></div>'],
      ['props that they read last', '<Box #default="props">', '<div><slot :n="1" /></div>', '{{ props.n }}'],
    ])(
      'ten slots with no mark inside each other, with %s, run a few times each',
      (_, start, box, end = '') => {
        const source = `${`${start}{{ count() }}`.repeat(10)}${`${end}</Box>`.repeat(10)}`
        let calls = 0
        const withCtx = (...args) => Object.assign(vue3.withCtx(...args), { takesProps: undefined })
        const page = moved(source, { components: { Box: old(box) }, methods: { count: () => void calls++ } })
        show(Object.assign(page, { render: compile(source, { ...vue3, withCtx }) }))
        expect(calls).toBeGreaterThanOrEqual(10)
        expect(calls).toBeLessThanOrEqual(65)
      },
    )

    test.each([moved, built])('a slot gets every argument', (make) => {
      const Table = writtenFor(2, {
        render(h) {
          return h('p', this.$scopedSlots.name('Ann', { age: 7 }, 0))
        },
      })
      const source =
        '<Table><template #name="text, row, index">{{ text }} {{ row.age }} {{ index }}</template></Table>'
      expect(show(make(source, { components: { Table } })).html()).toBe('<p>Ann 7 0</p>')
    })

    test('the attribute slot names a slot', () => {
      const Card = old('<p><b><slot name="head" /></b><slot /></p>')
      const { html } = show(moved('<Card>body<i slot="head">head</i></Card>', { components: { Card } }))
      expect(html()).toBe('<p><b><i>head</i></b>body</p>')
    })
  })

  describe('what a kit reads', () => {
    test('the tag of a global, a local and a moved component', () => {
      const Container = reader(({ componentOptions }) => componentOptions.tag)
      const components = { Container, LocalHeader: Item, OwnPart: moved('<b />') }
      const page = moved('<Container><kit-header /><KitHeader /><local-header /><own-part /></Container>', {
        components,
      })
      show(page, withGlobals({ components: { KitHeader: old('<header />') } }))
      expect(lastRead()).toEqual(['kit-header', 'KitHeader', 'local-header', 'own-part'])
    })

    test.each(['ref="item"', 'v-show="true"', 'v-mark'])('a child with %s', (attribute) => {
      const List = reader(({ componentOptions }) => componentOptions.Ctor.options.name)
      const directives = { mark: { mounted: () => {} } }
      show(moved(`<List><Item ${attribute} /></List>`, { components: { List, Item }, directives }))
      expect(lastRead()).toEqual(['KitItem'])
    })

    test("a ref that it adds to a child goes to the child's author, and to nobody else", () => {
      const Tagging = reader(({ data }) => (data.ref = 'added'))
      const Author = moved('<Tagging><b /></Tagging>', { components: { Tagging } })
      const { vm } = show(
        moved('<p><Author ref="author" /><Other ref="other" /></p>', {
          components: { Author, Other: moved('<i />') },
        }),
      )
      expect([vm.$refs.author.$refs.added.localName, vm.$refs.other.$refs]).toEqual(['b', {}])
    })

    test('a directive with no hooks', () => {
      const Form = reader(({ data }) => data.directives.map(({ name, value }) => [name, value]))
      show(
        moved('<Form><Item v-rule="1" /></Form>', { components: { Form, Item } }),
        withGlobals({ directives: { rule: {} } }),
      )
      expect(lastRead()).toEqual([[['rule', 1]]])
    })

    test('a class and a style, apart if they are not bound', () => {
      const List = reader(({ data }) => [data.staticClass, data.class, data.staticStyle, data.style])
      const source =
        '<List><Item class="a" style="top: 0" /><b class="a" /><Item :class="name" :style="style" /></List>'
      show(moved(source, { components: { List, Item }, data: () => ({ name: 'b', style: { top: 1 } }) }))
      expect(lastRead()).toEqual([
        ['a', undefined, { top: '0' }, undefined],
        ['a', undefined, undefined, undefined],
        [undefined, 'b', undefined, { top: 1 }],
      ])
    })

    test('the model of a moved component, to which it adds a listener', async () => {
      const Provider = reader(({ data, componentOptions }) => {
        const { event } = componentOptions.Ctor.options.model
        componentOptions.listeners = { [event]: (value) => log.add(`heard ${value}`) }
        return data.model.value
      })
      const Field = moved('<button @click="$emit(`update:modelValue`, `Rome`)" />', { props: ['modelValue'] })
      const { vm, find } = show(
        moved('<Provider><Field v-model="city" /></Provider>', {
          components: { Provider, Field },
          data: () => ({ city: 'Oslo' }),
        }),
      )
      expect(lastRead()).toEqual(['Oslo'])
      find('button').click()
      await settle()
      expect([vm.city, log.take()]).toEqual(['Rome', ['heard Rome', ['Rome']]])
    })

    test('the scope id of its author, from its context and from its parent', () => {
      const Modal = old('<p />', {
        created() {
          log.add([this.$vnode.context.$options._scopeId, this.$parent.$options._scopeId])
        },
      })
      show(moved('<div><Modal /></div>', { components: { Modal }, __scopeId: 'data-v-page' }))
      expect(log.take()).toEqual([['data-v-page', 'data-v-page']])
    })

    test('v-text, v-html and .prop are domProps, unless the component declares them', () => {
      const Icon = writtenFor(2, {
        functional: true,
        render: (h, { data }) => h('i', JSON.stringify([data.domProps, data.attrs])),
      })
      const Declaring = old('<b :title="textContent" />', { props: ['textContent'] })
      const source = `<p><Icon v-text="'home'" /><Box v-html="'<u></u>'" /><Box :lang.prop="'en'" /><Declaring :textContent="'own'" /></p>`
      const { html } = show(moved(source, { components: { Icon, Box, Declaring } }))
      expect(html()).toBe(
        '<p><i>[{"textContent":"home"},{}]</i><div><u></u></div><div lang="en"></div><b title="own"></b></p>',
      )
    })

    test.each([':on-success', ':onSuccess'])('%s is a prop if the component declares it', (name) => {
      const Upload = old('<p>{{ onSuccess() }}</p>', { props: ['onSuccess'] })
      expect(show(moved(`<Upload ${name}="() => 'done'" />`, { components: { Upload } })).html()).toBe(
        '<p>done</p>',
      )
    })

    test(':model-value with its listener is the model', async () => {
      const Check = old('<button @click="$emit(`change`, !checked)">{{ checked }}</button>', {
        props: ['checked'],
        model: { prop: 'checked', event: 'change' },
      })
      const source = '<Check :model-value="on" @update:model-value="on = $event" />'
      const { html, find } = show(moved(source, { components: { Check }, data: () => ({ on: false }) }))
      find('button').click()
      await settle()
      expect(html()).toBe('<button>true</button>')
    })
  })

  describe.each([
    ['by the bundler plugin', built],
    ['without it', moved],
  ])('keys, compiled %s', (_, make) => {
    const components = { Tabs: reader(({ key }) => key), Item }
    const data = () => ({ ids: [0, 'b', 2], on: true })

    test.each([
      ['<Item v-for="id in ids" :key="id" />', [0, 'b', 2]],
      ['<Item key="a" /><Item v-for="n in 2" :key="n" />', ['a', 1, 2]],
      ['<template v-if="on"><Item v-for="id in ids" :key="id" /></template>', [0, 'b', 2]],
      ['<template v-for="id in ids" :key="id"><Item v-if="on" /></template>', [0, 'b', 2]],
      ['<Item :key="1" /><Item :key="2" />', [1, 2]],
      ['<Item v-if="on" /><Item v-if="on" key="own" />', [undefined, 'own']],
    ])('%s', (content, keys) => {
      show(make(`<Tabs>${content}</Tabs>`, { components, data }))
      expect(lastRead()).toEqual(keys)
    })

    test('a slot that is passed on keeps them', () => {
      const Wrapper = make('<Tabs><slot /></Tabs>', { components })
      show(
        make('<Wrapper><Item v-for="id in ids" :key="id" /></Wrapper>', {
          components: { Wrapper, Item },
          data,
        }),
      )
      expect(lastRead()).toEqual([0, 'b', 2])
    })

    test('v-if in two slots, in one that is rendered twice, and beside a list, gives no duplicates', async () => {
      const Twice = old('<p><slot name="head" /><slot name="head" /><slot /></p>')
      const source = `<Twice><template #head><b v-if="on" /><u v-else /></template>
        <Item v-if="on" /><i v-for="n in [0, 1]" :key="n" /><s v-for="n in [0]" :key="n" /></Twice>`
      const { vm, html } = show(make(source, { components: { Twice, Item }, data }))
      expect(html().trim()).toBe('<p><b></b><b></b><i></i><i></i><i></i><s></s></p>')
      vm.on = false
      await settle()
      expect(html()).toBe('<p><u></u><u></u><i></i><i></i><s></s></p>')
    })

    test('each branch has an element of its own', async () => {
      const { vm, find } = show(
        make('<Box><input v-if="on"><input v-else></Box>', { components: { Box }, data }),
      )
      const first = find('input')
      vm.on = false
      await settle()
      expect(find('input')).not.toBe(first)
    })
  })

  test('with the bundler plugin, any number is a key, and no branch has one', () => {
    const source = '<Tabs><Item v-if="false" /><Item v-else /><Item :key="0" /><b :key="1" /></Tabs>'
    show(built(source, { components: { Tabs: reader(({ key }) => key), Item } }))
    expect(lastRead()).toEqual([undefined, 0, 1])
  })

  describe('outside templates', () => {
    const Note = moved('<u>note</u>')

    test('a vnode as a prop, and from a render callback', () => {
      const Column = writtenFor(2, {
        props: ['title', 'renderHeader'],
        render(h) {
          return h('p', [this.title, this.renderHeader(h)])
        },
      })
      const title = vue3.h('i', 'Title')
      const renderHeader = () => [vue3.h('b', { class: 'head' }, 'Head'), vue3.h(Note)]
      const { html } = show(
        writtenFor(3, { render: () => vue3.h(fromVue2(Column), { title, renderHeader }) }),
      )
      expect(html()).toBe('<p><i>Title</i><b class="head">Head</b><u>note</u></p>')
    })

    test('a function as a prop keeps its result and its members, and causes no update', async () => {
      const format = Object.assign((n) => [n, n], { unit: 'kg' })
      const Cell = old('<p>{{ format(1).join() + format.unit }}</p>', {
        props: ['format'],
        updated: log.hook('updated'),
      })
      const { vm, html } = show(
        moved('<Cell :format="format" :class="{ on }" />', {
          components: { Cell },
          data: () => ({ on: false, format }),
        }),
      )
      vm.on = true
      await settle()
      expect([html(), log.take()]).toEqual(['<p class="on">1,1kg</p>', []])
    })

    test('a vnode as an argument of a $ method, and $createElement with a global tag', () => {
      const open = (given) => new vue2({ render: (h) => h('p', [given.message ?? given]) }).$mount()
      const $say = Object.assign((given) => log.add(open(given).$el.innerHTML), {
        error: (given) => $say(given),
      })
      const page = moved('<p />', {
        mounted() {
          this.$say({ message: vue3.h('b', 'Saved') })
          this.$say.error(vue3.h(Note))
          this.$say({ message: this.$createElement('kit-tag', [vue3.h('b', 'new')]) })
        },
      })
      show(page, withGlobals({ components: { KitTag: Item }, properties: { $say } }))
      expect(log.take()).toEqual(['<b>Saved</b>', '<u>note</u>', '<i><b>new</b></i>'])
    })

    test.each(['<div><Later>shown</Later></div>', '<Own />'])(
      'a functional component can wait for its parent to mount, in %s',
      async (source) => {
        const Later = writtenFor(2, {
          functional: true,
          render(h, { parent, children }) {
            if (parent._isMounted) return children
            parent.$once('hook:mounted', () => parent.$forceUpdate())
            return h('i')
          },
        })
        const Own = moved('<div><Later>shown</Later></div>', { components: { Later } })
        const { html } = show(moved(source, { components: { Later, Own } }))
        await settle()
        expect(html()).toBe('<div>shown</div>')
      },
    )
  })
})

withAndWithoutPlugins((show) => {
  test.each([true, false])(
    'a Vue 3 kit that drops comments keeps its children apart, from a v-if that is %s',
    async (on) => {
      const Group = writtenFor(3, {
        render() {
          return vue3.h(
            'p',
            this.$slots.default().filter(({ type }) => type !== vue3.Comment),
          )
        },
      })
      const Column = moved('<i>{{ first }}</i>', {
        props: ['label'],
        data: ({ label }) => ({ first: label }),
        created: log.hook('created'),
      })
      const source = '<Group><Column v-if="on" label="a" :id="n" /><Column label="b" /></Group>'
      const { vm, find } = show(old(source, { components: { Group, Column }, data: () => ({ on, n: 0 }) }))
      for (const step of [{ on: !on }, { n: 1 }, { on }, { n: 2 }]) {
        Object.assign(vm, step)
        await settle()
        expect(find('p').textContent).toBe(vm.on ? 'ab' : 'b')
      }
      expect(log.take().length).toBe(on ? 3 : 2)
    },
  )
})

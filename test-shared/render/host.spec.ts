import { describe, expect, test } from 'vitest'
import * as host from 'vue'
import { LockstepPlugin } from 'vue-lockstep'
import { mount } from 'vue-lockstep/testing'
import * as Vue from 'vue-lockstep/vue'
import { expectRejected, fail, template } from '../support'
import { byMajor, compile, createLog, fire, isDev, isVue2, set, settle, show, showInHost } from './support'

const { fromHost, h, inject, nextTick, provide, ref, toHost } = Vue
const log = createLog()

describe('toHost', () => {
  const Picker = {
    props: { modelValue: null, pageSize: Number, isOpen: Boolean },
    emits: ['update:modelValue', 'update:pageSize', 'itemPicked'],
    setup:
      (props, { emit }) =>
      () =>
        h(
          'button',
          {
            class: 'own',
            onClick: () => [
              emit('update:modelValue', 'b'),
              emit('update:pageSize', 20),
              emit('itemPicked', 1, 2),
            ],
          },
          `${props.modelValue} ${props.pageSize} ${props.isOpen}`,
        ),
  }

  test('v-model, .sync, hyphenated events, and an undeclared listener', async () => {
    const sync = byMajor({ vue2: ':page-size.sync', vue3: 'v-model:page-size' })
    const { find, html } = showInHost(
      `<Picker v-model="value" ${sync}="size" is-open @item-picked="picked" @click.once="clicked" />`,
      {
        components: { Picker },
        data: () => ({ value: 'a', size: 10 }),
        methods: { picked: (...args) => log.add(args), clicked: log.hook('click') },
      },
    )
    expect(html()).toBe('<button class="own">a 10 true</button>')
    fire(find('button'), 'click')
    fire(find('button'), 'click')
    await host.nextTick()
    expect([html(), log.take()]).toEqual([
      '<button class="own">b 20 true</button>',
      [[1, 2], 'click', [1, 2]],
    ])
  })

  test('class, style and attributes are attrs, and follow changes', async () => {
    const [on, own] = [host.ref(true), ref('x')]
    const Root = { render: () => h('p', { class: own.value }) }
    const Inner = { inheritAttrs: false, render: (vm) => h('p', [h('b', vm.$attrs)]) }
    const bound = 'class="a" :class="{ b: on }" :style="{ top: on ? `1px` : `2px` }" :aria-busy="on"'
    const { find } = showInHost(`<div><Root ${bound} /><Inner ${bound} /></div>`, {
      components: { Root, Inner },
      setup: () => ({ on }),
    })
    const state = () =>
      ['p', 'p + p', 'b']
        .map(find)
        .map((el) => `${el.className}|${el.style.top}|${el.getAttribute('aria-busy')}`)
    await set(own, 'y')
    expect(state()).toEqual(['y a b|1px|true', '||null', 'a b|1px|true'])
    await set(on, false)
    expect(state()).toEqual(['y a|2px|false', '||null', 'a|2px|false'])
  })

  test("as the root of a host's component, it keeps that one's class and directives through a swap", async () => {
    const [tag, outer] = [ref('a'), host.ref('one')]
    const Swapping = toHost({ render: () => h(tag.value, { class: tag.value }) })
    const Wrapper = { components: { Swapping }, ...template('<Swapping />') }
    const { el, vm } = showInHost('<div><Wrapper ref="w" :class="outer" v-show="false" /></div>', {
      native: { Wrapper },
      setup: () => ({ outer }),
    })
    const state = () => [
      el.firstChild.innerHTML.replace(/ style.*?;"/, ''),
      vm.$refs.w.$el.localName,
      vm.$refs.w.$el.style.display,
    ]
    await set(tag, 'b')
    expect(state()).toEqual(['<b class="b one"></b>', 'b', 'none'])
    await set(outer, 'two')
    expect(state()).toEqual(['<b class="b two"></b>', 'b', 'none'])
  })

  test("the host's slots show inside, with their own components, refs and updates", async () => {
    const List = {
      render: compile('<ul><slot name="head">none</slot><li v-for="n in 2"><slot :n="n" /></li></ul>'),
    }
    const Native = {
      props: ['n'],
      mounted() {
        log.add(this.$el.isConnected)
      },
      ...template('<b>{{ n }}</b>'),
    }
    const { vm, html, find } = showInHost(
      '<List><template v-if="hasHead" #head><i ref="head" /></template><template #default="{ n }">{{ text }}<Native :n="n" /></template></List>',
      {
        components: { List },
        native: { Native },
        data: () => ({ text: 'a', hasHead: true }),
      },
    )
    expect([html(), vm.$refs.head === find('i'), log.take()]).toEqual([
      '<ul><i></i><li>a<b>1</b></li><li>a<b>2</b></li></ul>',
      true,
      [true, true],
    ])
    Object.assign(vm, { text: 'c', hasHead: false })
    await host.nextTick()
    expect(html()).toBe('<ul>none<li>c<b>1</b></li><li>c<b>2</b></li></ul>')
  })

  test("a component can add props and a ref to what the host's slot gave", () => {
    const target = ref()
    const Trigger = (_, { slots }) =>
      Vue.cloneVNode(slots.default()[0], { ref: target, class: 'added', onClick: log.hook('ours') })
    const { find } = showInHost('<Trigger><button class="own" @click="clicked" /></Trigger>', {
      components: { Trigger },
      methods: { clicked: log.hook('theirs') },
    })
    fire(find('button'), 'click')
    expect([[...find('button').classList].sort(), target.value === find('button'), log.take()]).toEqual([
      ['added', 'own'],
      true,
      ['theirs', 'ours'],
    ])
  })

  test("a component finds its own kind among the host's slot content", async () => {
    const Tab = {
      props: ['label', 'modelValue'],
      render: (vm) =>
        h('p', { onClick: () => vm.$emit('update:modelValue', 1) }, vm.$slots.default({ n: 5 })),
    }
    const Tabs = (_, { slots }) => {
      const tabs = slots
        .default()
        .flatMap((child) => (child.type === Vue.Fragment ? child.children : child))
        .filter(({ type }) => type === Tab)
      return h('div', [tabs.map(({ props }) => props.label), tabs.at(-1)])
    }
    const { html, find } = showInHost(
      `<Tabs><Tab label="a" /> <Tab v-for="id in ['b']" :key="id" v-slot="{ n }" v-model="count" :label="id" class="c">{{ n + count }}<b /></Tab></Tabs>`,
      { components: { Tabs, Tab }, data: () => ({ count: 0 }) },
    )
    fire(find('p'), 'click')
    await host.nextTick()
    expect(html()).toBe('<div>ab<p class="c">6<b></b></p></div>')
  })

  test('injection crosses both ways, and from one of ours to another through the host', () => {
    const Group = {
      setup: (_, { slots }) => (provide('group', `${inject('page')} group`), () => h('p', slots.default())),
    }
    const Item = { setup: () => () => h('i', inject('group')) }
    const Native = { inject: ['group'], ...template('<b>{{ group }}</b>') }
    const { html } = showInHost('<Group><Item /><Native /></Group>', {
      components: { Group, Item },
      native: { Native },
      provide: { page: 'page' },
    })
    expect(html()).toBe('<p><i>page group</i><b>page group</b></p>')
  })

  test("its parent is the host's component, whose renders update it only for a change", async () => {
    const Child = {
      props: ['n'],
      mounted() {
        log.add([this.$parent.$options.name, this.$.parent.type.name, this.$.root.type.name])
      },
      updated: log.hook('updated'),
      render: () => h('p'),
    }
    const { vm } = showInHost('<div><Child n="1" class="a" />{{ n }}</div>', {
      name: 'Page',
      components: { Child },
      data: () => ({ n: 0 }),
    })
    vm.n++
    await host.nextTick()
    expect(log.take()).toEqual([['Page', 'Page', 'Page']])
  })

  test('errors cross both ways', () => {
    const Boundary = {
      errorCaptured: (error) => log.add(`ours ${error.message}`),
      mounted: fail('own'),
      render: (vm) => vm.$slots.default(),
    }
    const Native = { mounted: fail('native'), ...template('<b />') }
    const { errors } = showInHost(
      '<div><Boundary><Native /></Boundary></div>',
      {
        components: { Boundary },
        native: { Native },
        errorCaptured: (error) => log.add(`host ${error.message}`),
      },
      { catchErrors: true },
    )
    expect([log.take(), errors]).toEqual([
      ['ours native', 'host native', 'host own'],
      ['native', 'own'],
    ])
  })

  test.each([[[]], [[LockstepPlugin]]])('hooks fall in their places among those of the host', async (use) => {
    const isShown = host.ref(true)
    const note = (name) =>
      function () {
        log.add(`${name} ${this.$el.isConnected}`)
      }
    const Child = {
      mounted: note('mounted'),
      beforeUnmount: note('beforeUnmount'),
      unmounted: note('unmounted'),
      render: () => h('p'),
    }
    showInHost(
      '<div><Child v-if="isShown" /></div>',
      { components: { Child }, setup: () => ({ isShown }), mounted: log.hook('host') },
      { use },
    )
    await set(isShown, false)
    expect(log.take()).toEqual(['mounted true', 'host', 'beforeUnmount true', 'unmounted false'])
  })

  test('a host that removes it does so before it can render with state that has gone', async () => {
    const user = ref({ name: 'a' })
    const Name = { render: () => h('p', user.value.name) }
    const { html } = showInHost('<div><Name v-if="user" /></div>', {
      components: { Name },
      setup: () => ({ user }),
    })
    await set(user, null)
    expect(html()).toBe('<div></div>')
  })

  test("the host's keep-alive and transition work around it", async () => {
    const on = host.ref(true)
    const Page = {
      activated: log.hook('activated'),
      deactivated: log.hook('deactivated'),
      render: () => h('p'),
    }
    const { html } = showInHost(
      '<div><transition :css="false" @leave="leave"><keep-alive><Page v-if="on" /></keep-alive></transition></div>',
      {
        components: { Page },
        setup: () => ({ on }),
        methods: { leave: (el, done) => (log.add(`leave ${el.localName}`), done()) },
      },
    )
    await set(on, false)
    expect(html()).toBe('<div></div>')
    await set(on, true)
    expect([html(), log.take()]).toEqual([
      '<div><p></p></div>',
      ['activated', 'leave p', 'deactivated', 'activated'],
    ])
  })

  describe("inside the host's transition", () => {
    const ends = []
    const methods = {
      enter: (el, done) => (log.add(`enter ${el.localName}`), done()),
      leave: (el, done) => (log.add(`leave ${el.localName}`), ends.push(done)),
    }
    const around = (child, mode = '') =>
      `<transition :css="false" ${mode} @enter="enter" @leave="leave">${child}</transition>`

    test.each([
      ['in a template', `<div>${around('<Items />')}</div>`],
      ['in a slot of one of ours', `<Frame>${around('<Items />')}</Frame>`],
      ["as the root of a host's component", `<div>${around('<Wrapper />')}</div>`],
    ])('a root that comes and goes by itself enters and leaves, %s', async (_, source) => {
      const isOpen = ref(false)
      const Items = { render: () => (isOpen.value ? h('ul') : null) }
      const { html } = showInHost(source, {
        components: { Items, Frame: (_, { slots }) => h('div', slots.default()) },
        native: { Wrapper: { components: { Items: toHost(Items) }, ...template('<Items />') } },
        methods,
      })
      await set(isOpen, true)
      await set(isOpen, false)
      expect([html(), log.take()]).toEqual(['<div><ul></ul></div>', ['enter ul', 'leave ul']])
      ends.pop()()
      expect(html()).toBe('<div></div>')
    })

    test('one that shows nothing does not hold up the next in mode out-in', async () => {
      const { vm, html } = showInHost(
        `<div>${around('<Empty v-if="on" /><p v-else />', 'mode="out-in"')}</div>`,
        {
          components: { Empty: { render: () => null } },
          data: () => ({ on: true }),
          methods,
        },
      )
      vm.on = false
      await settle()
      expect(html()).toBe('<div><p></p></div>')
    })
  })

  test.each(['Switch', 'Slot', 'render$1', 'Plain'])(
    'the name %s is no fault, and keep-alive knows it',
    async (name) => {
      const Page = { name, deactivated: log.hook('deactivated'), render: () => h('p') }
      const { vm } = showInHost(`<div><keep-alive include="${name}"><Page v-if="on" /></keep-alive></div>`, {
        components: { Page },
        data: () => ({ on: true }),
      })
      vm.on = false
      await settle()
      expect(log.take()).toEqual(['deactivated'])
    },
  )

  test('code for both majors that asks a constructor for its version runs', () => {
    const Either = {
      beforeMount() {
        log.add(this.constructor?.version)
        if (this.$root.constructor?.version < '3') this.$options.components.Teleport ??= {}
      },
      render: () => h('p'),
    }
    expect([showInHost('<div><Either /></div>', { components: { Either } }).html(), log.take()]).toEqual([
      '<div><p></p></div>',
      [undefined],
    ])
  })

  test('with an app, a component finds its own kind in a slot that it calls outside its render', () => {
    const app = Vue.createApp({})
    const Column = { props: ['field'], render: () => null }
    const Table = {
      mounted() {
        log.add(this.$slots.default().map(({ type, props }) => type === Column && props.field))
      },
      render: (vm) => h('p', vm.$slots.default()),
    }
    showInHost('<Table><Column field="a" /></Table>', {
      native: { Table: toHost(Table, app), Column: toHost(Column, app) },
    })
    expect(log.take()).toEqual([['a']])
  })

  test("a template ref gives what it exposes, and it sees the host's globals", () => {
    const Field = {
      setup: (_, { expose }) => void expose({ focus: () => 'focused' }),
      render: compile('<p>{{ $greet() }}<global-tag /></p>'),
    }
    const prepare = (app) => {
      ;(isVue2 ? app.prototype : app.config.globalProperties).$greet = () => 'hi'
      app.component('GlobalTag', template('<b />'))
    }
    const { vm, html } = showInHost('<Field ref="field" />', { components: { Field } }, { prepare })
    expect([vm.$refs.field.focus(), html()]).toEqual(['focused', '<p>hi<b></b></p>'])
  })

  test("inside the host's SVG it is SVG, and ids are unique in the host's app", () => {
    const Dot = { setup: () => ({ id: Vue.useId() }), render: (vm) => h('circle', { id: vm.id }) }
    const { find, html } = showInHost('<svg><Dot /><Dot /></svg>', { components: { Dot } })
    expect([find('circle').namespaceURI, html()]).toEqual([
      'http://www.w3.org/2000/svg',
      '<svg><circle id="v-0"></circle><circle id="v-1"></circle></svg>',
    ])
  })

  test('what it returns can be mounted by the test kit, and used among ours', async () => {
    const wrapper = mount(toHost(Picker), { props: { modelValue: 'a' } })
    await wrapper.setProps({ modelValue: 'c' })
    await wrapper.trigger('click')
    expect(wrapper.text()).toBe('c undefined false')
    // Test Utils 2 hears events through the devtools' hook, which a production build lacks.
    if (isDev || isVue2) expect(wrapper.emitted('itemPicked')).toEqual([[1, 2]])
    wrapper.unmount()
    expect(show(() => h(toHost(toHost(Picker)), { modelValue: 'd' })).html()).toContain('d undefined')
  })

  test.runIf(isVue2)("with an app, it gets that app's plugins", () => {
    const app = Vue.createApp({})
      .provide('key', 'provided')
      .component('Tag', () => inject('key'))
    const Uses = toHost({ render: compile('<p><Tag /></p>') }, app)
    expect(showInHost('<Uses />', { native: { Uses } }).html()).toBe('<p>provided</p>')
    expectRejected(() => toHost('div'), 'component', 'a component that is written for Vue 3')
    expectRejected(() => toHost({}, {}), 'app', 'what createApp()')
  })
})

describe('fromHost', () => {
  const [prop, event] = byMajor({ vue2: ['value', 'input'], vue3: ['modelValue', 'update:modelValue'] })
  const Legacy = {
    props: [prop, 'label'],
    inject: ['key'],
    methods: {
      pick() {
        this.$emit(event, 'b')
        this.$emit('item-picked', 1)
      },
    },
    ...template(`<p>{{ label }} {{ ${prop} }} {{ key }}<slot /><slot name="row" :row="{ name: 'r' }" /></p>`),
  }

  test("gives a component of the host's its props, v-model, listeners, slots, injections and ref", async () => {
    const [model, legacy] = [ref('a'), ref()]
    const { html } = show({
      components: { Legacy: fromHost(Legacy) },
      provide: { key: 'given' },
      setup: () => ({ model, legacy, add: log.add }),
      render: compile(
        '<Legacy ref="legacy" v-model="model" label="L" class="c" @item-picked="add">!<i>{{ model }}</i><template #row="{ row }">{{ row.name }}</template></Legacy>',
      ),
    })
    expect(html()).toBe('<p class="c">L a given!<i>a</i>r</p>')
    legacy.value.pick()
    await nextTick()
    expect([html(), log.take()]).toEqual(['<p class="c">L b given!<i>b</i>r</p>', [1]])
  })

  test('its lifecycle follows our tree, keep-alive included', async () => {
    const names = ['mounted', 'activated', 'deactivated', byMajor({ vue2: 'destroyed', vue3: 'unmounted' })]
    const Native = fromHost({
      ...Object.fromEntries(names.map((name, index) => [name, log.hook(index)])),
      ...template('<b />'),
    })
    const on = ref(true)
    const Page = { render: () => h(Native) }
    const { app } = show(() => h(Vue.KeepAlive, [on.value ? h(Page) : null]))
    await set(on, false)
    await set(on, true)
    await settle()
    expect(log.take()).toEqual([0, 1, 2, 1])
    app.unmount()
    expect(log.take()).toContain(3)
  })
})

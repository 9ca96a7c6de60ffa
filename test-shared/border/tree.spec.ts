// There is one tree, with one lifecycle. Each value is what plain Vue gives.
import { describe, expect, test } from 'vitest'
import { shareVue2 } from 'vue-lockstep/vue2'
import {
  component,
  createLog,
  CROSSINGS,
  fail,
  isVue2,
  moved,
  old,
  settle,
  vue2,
  vue3,
  withAndWithoutPlugins,
  writtenFor,
} from './support'

const log = createLog()

const hooks = (major, name, ...names) =>
  Object.fromEntries(
    names.map((hook) => [
      hook === 'unmounted' && major === 2 ? 'destroyed' : hook,
      log.hook(`${name} ${hook}`),
    ]),
  )

withAndWithoutPlugins((show) => {
  describe.each(CROSSINGS)('Vue $inner in Vue $outer', ({ outer, inner }) => {
    const Box = (major) => component(major, '<div><slot /></div>')

    test.each([2, 3])(
      'a child never runs in the tick that removes it, with a store of Vue %s',
      async (major) => {
        const store = (major === 2 ? vue2 : vue3).reactive({ user: { name: 'Ann' } })
        const reader = (each, source, components) =>
          component(each, source, {
            components,
            computed: { name: () => store.user.name },
            watch: { name() {} },
          })
        const Name = reader(inner, '<b>{{ name }}<Deep /></b>', { Deep: reader(outer, '<i>{{ name }}</i>') })
        const { html, errors } = show(
          component(outer, '<p><Name v-if="store.user" /></p>', {
            components: { Name },
            computed: { store: () => store },
          }),
        )
        store.user = null
        await settle()
        expect([html(), errors]).toEqual(['<p></p>', []])
      },
    )

    test("an error in a slot's content costs the component neither its data nor its unmount", async () => {
      const Field = component(inner, '<b>{{ typed }}<slot /></b>', {
        data: () => ({ typed: '' }),
        ...hooks(inner, 'field', 'created', 'unmounted'),
      })
      const { vm, html, errors, unmount } = show(
        component(outer, '<p><Field ref="field">{{ user.name }}</Field></p>', {
          components: { Field },
          data: () => ({ user: { name: 'a' } }),
        }),
      )
      vm.$refs.field.typed = 'x'
      for (const user of [null, { name: 'b' }]) await ((vm.user = user), settle())
      expect([html(), errors.length]).toEqual(['<p><b>xb</b></p>', 1])
      unmount()
      expect(log.take()).toEqual(['field created', 'field unmounted'])
    })

    test('under keep-alives of both majors, each change is heard once, and so is their removal', async () => {
      const Leaf = component(outer, '<i />', hooks(outer, 'leaf', 'activated', 'deactivated'))
      const Page = component(inner, '<b><keep-alive><Leaf /></keep-alive></b>', {
        components: { Leaf },
        ...hooks(inner, 'page', 'activated', 'deactivated'),
      })
      const { vm } = show(
        component(outer, '<p><keep-alive v-if="isKept"><Page v-if="on" /></keep-alive></p>', {
          components: { Page },
          data: () => ({ on: true, isKept: true }),
        }),
      )
      const heard = [log.take()]
      for (const change of [{ on: false }, { on: true }, { isKept: false }]) {
        Object.assign(vm, change)
        await settle()
        heard.push(log.take().sort())
      }
      const [on, off] = ['activated', 'deactivated'].map((hook) => [`leaf ${hook}`, `page ${hook}`])
      expect(heard).toEqual([on, off, on, off])
    })

    test('a new page hears activated after mounted, and after a page inside it', async () => {
      const Tab = component(inner, '<i />', hooks(inner, 'tab', 'mounted', 'activated'))
      const Page = component(inner, '<b><keep-alive><Tab /></keep-alive></b>', {
        components: { Tab },
        ...hooks(inner, 'page', 'mounted', 'activated'),
      })
      const { vm } = show(
        component(outer, '<p><keep-alive><Page v-if="on" /></keep-alive></p>', {
          components: { Page },
          data: () => ({ on: false }),
        }),
      )
      vm.on = true
      await settle()
      const heard = log.take()
      expect(heard.filter((each) => each.endsWith('activated'))).toEqual(['tab activated', 'page activated'])
      expect(heard.filter((each) => each.startsWith('page'))).toEqual(['page mounted', 'page activated'])
    })

    test('a keep-alive in a hidden page tells its tabs nothing until the page is shown', async () => {
      const store = vue3.reactive({ on: true, tab: 'One' })
      const computed = { store: () => store }
      const tab = (name) => component(inner, '<i />', hooks(inner, name, 'activated', 'deactivated'))
      const Page = component(inner, '<b><keep-alive><component :is="store.tab" /></keep-alive></b>', {
        components: { One: tab('one'), Two: tab('two') },
        computed,
      })
      const source = '<p><keep-alive><Page v-if="store.on" /></keep-alive></p>'
      show(component(outer, source, { components: { Page }, computed }))
      const heard = []
      for (const change of [{}, { on: false }, { tab: 'Two' }, { on: true }]) {
        Object.assign(store, change)
        await settle()
        heard.push(log.take())
      }
      expect(heard).toEqual([['one activated'], ['one deactivated'], [], ['two activated']])
    })

    test('the page that a keep-alive shows when it is removed ends ahead of the component around it', async () => {
      const tab = (name) => component(inner, '<i />', hooks(inner, name, 'deactivated', 'unmounted'))
      const Tabs = component(inner, '<b><keep-alive><component :is="tab" /></keep-alive></b>', {
        props: ['tab'],
        components: { One: tab('one'), Two: tab('two') },
        ...hooks(inner, 'tabs', 'unmounted'),
      })
      const { vm } = show(
        component(outer, '<p><Tabs v-if="tab" :tab="tab" /></p>', {
          components: { Tabs },
          data: () => ({ tab: 'One' }),
        }),
      )
      for (const tab of ['Two', '']) await ((vm.tab = tab), settle())
      const heard = log.take()
      const about = (name) => heard.filter((each) => each.startsWith(name) || each.startsWith('tabs'))
      expect(about('two')).toEqual(['two deactivated', 'two unmounted', 'tabs unmounted'])
      // A hidden page does too, but for one of the limits in docs/components.md.
      const end = ['one unmounted', 'tabs unmounted']
      expect(about('one')).toEqual(['one deactivated', ...(!isVue2 && inner === 3 ? end.reverse() : end)])
    })

    test('a kept-alive parent in a slot is mounted after its child', async () => {
      const Child = component(inner, '<i />', hooks(inner, 'child', 'mounted'))
      const Parent = component(outer, '<b><Child /></b>', {
        components: { Child },
        ...hooks(outer, 'parent', 'mounted'),
      })
      const { vm } = show(
        component(outer, '<Box><keep-alive><Parent v-if="on" /></keep-alive></Box>', {
          components: { Box: Box(inner), Parent },
          data: () => ({ on: false }),
        }),
      )
      vm.on = true
      await settle()
      expect(log.take()).toEqual(['child mounted', 'parent mounted'])
    })

    test('errorCaptured hears the components in its slot', () => {
      const Boundary = component(inner, '<div><slot /></div>', {
        errorCaptured: ({ message }) => (log.add(message), false),
      })
      const Broken = component(outer, '<i />', { mounted: fail('boom') })
      const { errors } = show(
        component(outer, '<Boundary><Broken /></Boundary>', { components: { Boundary, Broken } }),
      )
      expect([log.take(), errors]).toEqual([['boom'], []])
    })

    test.each(
      ['<Item />', '<div><Item /></div>', '<transition><Item /></transition>'].flatMap((content) => [
        [content, inner],
        [content, outer],
      ]),
    )("in a kit's slot, the $parent of %s of Vue %s is the kit's component", (content, major) => {
      const Kit = component(inner, '<div><slot /></div>', { name: 'Kit', methods: { join: log.add } })
      const Item = component(major, '<i />', {
        created() {
          // On Vue 3, a transition is a parent too.
          const [kit] = [this.$parent, this.$parent.$parent].filter(
            (each) => each.$options.name !== 'BaseTransition',
          )
          kit.join(kit.$options.name)
        },
      })
      show(component(outer, `<Kit>${content}</Kit>`, { components: { Kit, Item } }))
      expect(log.take()).toEqual(['Kit'])
    })

    test('a ref reaches into the component, and its child finds it as $parent', () => {
      const Form = component(outer, '<form />', { methods: { validate: () => 'valid' } })
      const Kid = component(inner, '<p><Form ref="form" /></p>', {
        name: 'Kid',
        components: { Form },
        props: ['size'],
        data: () => ({ count: 1 }),
        methods: { describe: () => 'a kid' },
      })
      const { kid } = show(component(outer, '<div><Kid ref="kid" size="s" /></div>', { components: { Kid } }))
        .vm.$refs
      const { $parent } = kid.$refs.form
      expect([kid.$refs.form.validate(), kid.$data.count, kid.$props.size]).toEqual(['valid', 1, 's'])
      expect([$parent.$options.name, $parent.describe(), $parent.count, $parent.size]).toEqual([
        'Kid',
        'a kid',
        1,
        's',
      ])
      expect($parent === kid).toBe(true)
    })

    test('after $nextTick, a ref to the content of a dialog is set', async () => {
      const Dialog = component(inner, '<div><slot v-if="isRendered" /></div>', {
        props: ['visible'],
        data: () => ({ isRendered: false }),
        watch: {
          visible() {
            this.isRendered = true
          },
        },
      })
      const Own = component(outer, '<i />', { methods: { focus: () => 'focused' } })
      const { vm } = show(
        component(outer, '<Dialog :visible="on"><Own ref="own" /></Dialog>', {
          components: { Dialog, Own },
          data: () => ({ on: false }),
        }),
      )
      vm.on = true
      await vm.$nextTick()
      expect(vm.$refs.own.focus()).toBe('focused')
    })

    test("a component gets its slots by its own major's rules", async () => {
      const Box = component(inner, '<p>{{ !!$slots.default }}<slot>fallback</slot></p>')
      const { vm, html } = show(
        component(outer, '<Box><i v-if="on" /></Box>', { components: { Box }, data: () => ({ on: true }) }),
      )
      vm.on = false
      await settle()
      expect(html()).toBe(`<p>${inner === 3}fallback</p>`)
    })

    test("a parent's updated hook finds its child's DOM up to date", async () => {
      const Child = component(inner, '<i>{{ n }}</i>', { props: ['n'] })
      const { vm } = show(
        component(outer, '<p><Child :n="n" /></p>', {
          components: { Child },
          data: () => ({ n: 1 }),
          updated() {
            log.add(this.$el.textContent)
          },
        }),
      )
      vm.n++
      await settle()
      expect(log.take()).toEqual(['2'])
    })
  })

  test.each(['<p><Lazy ref="lazy" /></p>', '<Box><Lazy ref="lazy" /></Box>'])(
    'an async component of Vue 2 shows, in %s',
    async (source) => {
      const Lazy = writtenFor(2, async () => old('<b />', { name: 'Loaded' }))
      const { vm, html } = show(moved(source, { components: { Lazy, Box: old('<p><slot /></p>') } }))
      expect(vm.$refs.lazy ?? null).toBe(null)
      await expect.poll(html).toBe('<p><b></b></p>')
      expect(vm.$refs.lazy.$options.name).toBe('Loaded')
    },
  )

  test('so does a global one', async () => {
    const loader = async () => old('<b />')
    if (!isVue2) vue2.component('LazyKit', loader)
    const prepare = (app) => (isVue2 ? app.component('LazyKit', loader) : shareVue2(app))
    await expect.poll(show(moved('<p><LazyKit /></p>'), { prepare }).html).toBe('<p><b></b></p>')
  })

  test('an async component of Vue 3 emits an event that nobody listens for', async () => {
    const Button = moved(`<button @click="$emit('pick')" />`)
    const Lazy = writtenFor(
      3,
      vue3.defineAsyncComponent(async () => Button),
    )
    const { find, errors } = show(old('<p><Lazy /></p>', { components: { Lazy } }))
    await settle()
    find('button').click()
    expect(errors).toEqual([])
  })

  test('a directive in a slot that is rendered twice is unbound twice', async () => {
    const Twice = old('<b><slot /><slot /></b>')
    const { vm } = show(
      old('<p><Twice v-if="on"><Leaf v-mark /></Twice></p>', {
        components: { Twice, Leaf: old('<i />') },
        directives: { mark: { unbind: log.hook('unbind') } },
        data: () => ({ on: true }),
      }),
    )
    vm.on = false
    await settle()
    expect(log.take()).toEqual(['unbind', 'unbind'])
  })

  test('vnode hooks fire in the slot of a Vue 2 component', async () => {
    const source = `<Box><i v-if="n" :id="n" @vue:mounted="note('mounted', $event)" @vue:updated="note('updated', $event)" @vue:unmounted="note('unmounted', $event)" /></Box>`
    const methods = { note: (hook, { el }) => log.add(`${hook} ${el.id}`) }
    const { vm } = show(
      moved(source, { components: { Box: old('<p><slot /></p>') }, data: () => ({ n: 1 }), methods }),
    )
    for (const n of [2, 0]) await ((vm.n = n), settle())
    expect(log.take()).toEqual(['mounted 1', 'updated 2', 'unmounted 2'])
  })

  test('$emit in the slot of a Vue 3 component gives no warning of `then`', () => {
    const Page = old(`<Box><i @click="$emit('pick')" /></Box>`, {
      components: { Box: moved('<p><slot /></p>') },
    })
    // vue-loader sets this, and Vue then warns of each name that the instance lacks.
    Page.render = Object.assign(
      function () {
        const vm = this
        return vm._c('Box', [vm._c('i', { on: { click: () => vm.$emit('pick') } })])
      },
      { _withStripped: true },
    )
    const { find } = show(
      old('<div><Page @pick="note" /></div>', { components: { Page }, methods: { note: log.hook('pick') } }),
    )
    find('i').click()
    expect(log.take()).toEqual(['pick'])
  })
})

withAndWithoutPlugins((show) => {
  const activated = (name) => ({ activated: log.hook(name) })

  test('a KeepAlive in the slot of an old component, in a kept-alive page, activates its page once', async () => {
    const Page = moved('<Box><KeepAlive><Inner /></KeepAlive></Box>', {
      components: { Box: old('<p><slot /></p>'), Inner: moved('<i />', activated('inner')) },
    })
    show(old('<div><keep-alive><Page /></keep-alive></div>', { components: { Page } }))
    await settle()
    expect(log.take()).toEqual(['inner'])
  })

  test('a child that a page gains as it comes back is activated ahead of that page', async () => {
    const store = vue2.observable({ on: true })
    const computed = { on: () => store.on }
    const Page = old('<p><Inner v-if="on" /></p>', {
      components: { Inner: moved('<i />', activated('inner')) },
      computed,
      ...activated('page'),
    })
    show(old('<div><keep-alive><Page v-if="on" /></keep-alive></div>', { components: { Page }, computed }))
    for (const on of [false, true]) {
      await settle()
      log.take()
      store.on = on
    }
    await settle()
    expect(log.take()).toEqual(['inner', 'page'])
  })
})

withAndWithoutPlugins((show) => {
  // Until 3.4, Vue's scheduler hands such an error to no handler.
  test.skipIf(vue3.version < '3.4')(
    "an async component that fails in the middle of its mount does not stop Vue 2's queue",
    async () => {
      const Broken = moved('<i />', { data: () => fail('data')() })
      const loaded = moved('<p><Broken /></p>', { components: { Broken } })
      const Late = writtenFor(
        3,
        vue3.defineAsyncComponent(async () => loaded),
      )
      const page = old('<div><Late :id="n" /><b>{{ n }}</b></div>', {
        components: { Late },
        data: () => ({ n: 0 }),
      })
      const { vm, find, errors } = show(page)
      for (const n of [1, 2]) {
        await settle()
        vm.n = n
      }
      await settle()
      expect([errors[0], find('b').textContent]).toEqual(['data', '2'])
    },
  )
})

withAndWithoutPlugins((show) => {
  test('a moved page that an old keep-alive shows for the first time is activated after all that is in it', async () => {
    const activated = (name) => ({ activated: log.hook(name) })
    const Box = old('<Inner />', {
      components: { Inner: moved('<i />', activated('inner')) },
      ...activated('box'),
    })
    const Page = moved('<p><Box /></p>', { components: { Box }, ...activated('page') })
    const { vm } = show(
      old('<div><keep-alive><Page v-if="on" /></keep-alive></div>', {
        components: { Page },
        data: () => ({ on: false }),
      }),
    )
    vm.on = true
    await settle()
    expect(log.take()).toEqual(['inner', 'box', 'page'])
  })
})

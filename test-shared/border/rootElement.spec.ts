// A root element has one record of its classes, styles, scope ids, directives and transition.
import { describe, expect, test } from 'vitest'
import {
  component,
  createLog,
  CROSSINGS,
  isVue2,
  moved,
  old,
  settle,
  vue3,
  withAndWithoutPlugins,
  writtenFor,
} from './support'

const log = createLog()
const classesOf = (el) => [...el.classList].sort().join(' ')

const methods = { play: (phase, done) => (log.add(phase), done()) }
const transition = (content, attributes = '') =>
  `<transition :css="false" ${attributes} @enter="(_, done) => play('enter', done)" @leave="(_, done) => play('leave', done)">${content}</transition>`

/** As kits' tooltips do, it renders its first child as its root, and adds a class to that vnode. */
const Tooltip = writtenFor(2, {
  render() {
    const vnode = this.$slots.default.find(({ tag }) => tag)
    const data = (vnode.data ??= {})
    data.staticClass = `tooltip ${data.staticClass ?? ''}`
    return vnode
  },
})

withAndWithoutPlugins((show) => {
  test.each([
    ['<span class="mine">{{ n }}</span>', 'mine tooltip'],
    ['<Old ref="b" class="mine">{{ n }}</Old>', 'mine own tooltip'],
    ['<Moved ref="b" class="mine">{{ n }}</Moved>', 'mine own tooltip'],
  ])("a kit's class stays on %s", async (content, expected) => {
    const source = '<span class="own"><slot /></span>'
    const { vm, find } = show(
      moved(`<Tooltip>${content}</Tooltip>`, {
        components: { Tooltip, Old: old(source), Moved: moved(source) },
        data: () => ({ n: 0 }),
      }),
    )
    vm.n++
    await settle()
    expect([classesOf(find('span')), find('span').textContent]).toEqual([expected, '1'])
  })

  test.each([2, 3].flatMap((a) => [2, 3].flatMap((b) => [2, 3].map((c) => [a, b, c]))))(
    'components of Vue %s, %s and %s share a root, which each of them styles',
    async (a, b, c) => {
      const state = vue3.reactive({ a: 0, b: 0, c: 0, tag: 'b' })
      const styled = (name, property) =>
        `:class="'${name}' + state.${name}" :style="{ ${property}: state.${name} + 'px' }"`
      const computed = { state: () => state }
      const C = component(c, `<component :is="state.tag" ${styled('c', 'left')} />`, { computed })
      const B = component(b, `<C ${styled('b', 'right')} />`, { computed, components: { C } })
      const { find } = show(
        component(a, `<p><B ${styled('a', 'top')} /></p>`, { computed, components: { B } }),
      )
      for (const change of [{ c: 1 }, { a: 1 }, { tag: 'i' }, { b: 1 }, { c: 2 }]) {
        Object.assign(state, change)
        await settle()
        const el = find(state.tag)
        expect([classesOf(el), el.style.top, el.style.right, el.style.left]).toEqual([
          `a${state.a} b${state.b} c${state.c}`,
          ...[state.a, state.b, state.c].map((n) => `${n}px`),
        ])
      }
    },
  )

  test("a page's scoped style reaches a kit's component in a kit's slot, also its new root", async () => {
    const Col = old('<b v-if="on" /><i v-else />', { props: ['on'] })
    const { vm, find } = show(
      moved('<Row><Col :on="on" /><u /></Row>', {
        __scopeId: 'data-v-page',
        components: { Row: old('<p><slot /></p>'), Col },
        data: () => ({ on: true }),
      }),
    )
    expect(['p', 'b', 'u'].filter((tag) => !find(`${tag}[data-v-page]`))).toEqual([])
    vm.on = false
    await settle()
    expect(find('i[data-v-page]')).not.toBe(null)
  })

  // In Node, the `useCssVars` of Vue 3's own build does nothing.
  test.runIf(isVue2)('v-bind() in a style reaches a root that is a component of Vue 2', async () => {
    const color = vue3.ref('red')
    const setup = () => vue3.useCssVars(() => ({ color: color.value }))
    const { find } = show(moved('<Card />', { components: { Card: old('<p />') }, setup }))
    color.value = 'blue'
    await settle()
    expect(find('p').style.getPropertyValue('--color')).toBe('blue')
  })

  describe.each(CROSSINGS)('Vue $inner in Vue $outer', ({ outer, inner }) => {
    const page = (source, Guest, options) =>
      component(outer, `<div>${source}</div>`, {
        components: { Guest },
        data: () => ({ on: true, tag: 'b' }),
        methods,
        ...options,
      })

    test('a directive follows the root, and is not bound on a comment', async () => {
      const Guest = component(inner, `<b v-if="tag === 'b'" /><i v-else-if="tag" />`, { props: ['tag'] })
      const mark = { [outer === 2 ? 'inserted' : 'mounted']: (el) => log.add(el.nodeName) }
      const { vm } = show(page('<Guest v-mark :tag="tag" />', Guest, { directives: { mark } }))
      for (const tag of ['i', '', 'b']) await ((vm.tag = tag), settle())
      expect(log.take()).toEqual(['B', 'I', 'B'])
    })

    test('a transition at the root plays no enter at the first render, and plays when keep-alive hides and shows it', async () => {
      const Guest = component(inner, transition('<b />'), { methods })
      const { vm, html } = show(page('<keep-alive><Guest v-if="!on" /></keep-alive>', Guest))
      const heard = []
      for (const on of [false, true, false]) {
        vm.on = on
        await settle()
        heard.push([html(), ...log.take()])
      }
      expect(heard).toEqual([
        ['<div><b></b></div>'],
        ['<div></div>', 'leave'],
        ['<div><b></b></div>', 'enter'],
      ])
    })

    test('v-show plays the transition at the root', async () => {
      const { vm, find } = show(
        page('<Guest v-show="on" />', component(inner, transition('<b />'), { methods })),
      )
      const heard = []
      for (const on of [false, true]) {
        vm.on = on
        await settle()
        heard.push([find('b').style.display, ...log.take()])
      }
      expect(heard).toEqual([
        ['none', 'leave'],
        ['', 'enter'],
      ])
    })

    test('a root that is removed in the tick in which v-show hides it leaves once', async () => {
      const Guest = component(inner, transition('<b v-if="on" />'), { props: ['on'], methods })
      const { vm } = show(page('<Guest v-show="on" :on="on" />', Guest))
      vm.on = false
      await settle()
      expect(log.take()).toEqual(['leave'])
    })

    // Where both are of Vue 3 there is no border between them, and plain 3.2 and 3.6 stay blank.
    test.each(inner === 3 && !isVue2 && !vue3.version.startsWith('3.5') ? [2] : [2, 3])(
      'a view of Vue %s that starts with a comment leaves a transition in mode out-in',
      async (major) => {
        const Page = component(major, '<!-- a note --><b />')
        // Vue 3.2 cannot end such a leave at once.
        const Frame = component(inner, transition('<Page v-if="on" /><i v-else />', 'mode="out-in"'), {
          props: ['on'],
          components: { Page },
          methods: { play: (phase, done) => (log.add(phase), queueMicrotask(done)) },
        })
        const { vm, find } = show(page('<Guest :on="on" />', Frame))
        vm.on = false
        await settle()
        expect([find('div').innerHTML.replaceAll('<!---->', ''), ...log.take()]).toEqual([
          '<i></i>',
          'leave',
          'enter',
        ])
      },
    )

    test('a component in the slot of an <svg> is SVG', () => {
      const Dot = component(outer, '<circle />')
      const Guest = component(inner, '<svg><slot /></svg>')
      const { find } = show(page('<Guest><Dot /></Guest>', Guest, { components: { Guest, Dot } }))
      expect(find('circle').namespaceURI).toBe('http://www.w3.org/2000/svg')
    })
  })

  test.each(['<b v-show="on" />', '<Moved v-show="on" />', '<Old v-show="on" />'])(
    "a kit's functional transition plays around %s",
    async (content) => {
      const on = {
        enter: (_, done) => methods.play('enter', done),
        leave: (_, done) => methods.play('leave', done),
      }
      const Collapse = writtenFor(2, {
        functional: true,
        render: (h, { children }) => h('transition', { props: { css: false }, on }, children),
      })
      const components = { Collapse, Moved: moved('<b />'), Old: old('<b />') }
      const { vm } = show(
        moved(`<div><Collapse>${content}</Collapse></div>`, { components, data: () => ({ on: true }) }),
      )
      for (const on of [false, true]) await ((vm.on = on), settle())
      expect(log.take()).toEqual(['leave', 'enter'])
    },
  )
})

withAndWithoutPlugins((show) => {
  test('a kept-alive page whose root is a component enters when it comes back', async () => {
    const played = []
    const Page = old('<Box />', { components: { Box: old('<p />') } })
    const { vm } = show(
      old(
        `<div><transition :css="false" @enter="(el, done) => play(el, done)"><keep-alive><Page v-if="on" /></keep-alive></transition></div>`,
        {
          components: { Page },
          data: () => ({ on: true }),
          methods: { play: (el, done) => (played.push(el.localName), done()) },
        },
      ),
    )
    for (const on of [false, true]) {
      vm.on = on
      await settle()
    }
    expect(played).toEqual(['p'])
  })
})

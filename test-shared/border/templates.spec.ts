// Vue 2's directives, `.native` and transition classes, in templates of Vue 3's.
import { describe, expect, test } from 'vitest'
import { fire } from '../render/support'
import { built, createLog, moved, old, settle, withAndWithoutPlugins, withGlobals } from './support'

const log = createLog()
const Box = old('<div><slot /></div>')

withAndWithoutPlugins((show) => {
  describe('directives', () => {
    const hooks = ['bind', 'inserted', 'update', 'componentUpdated', 'unbind']
    const spy = Object.fromEntries(
      hooks.map((hook) => [
        hook,
        (_, { value, oldValue }) =>
          log.add([hook, value, hook.includes('pdate') && oldValue].filter(Boolean).join(' ')),
      ]),
    )

    test.each([
      '<p v-if="n" v-spy="n" />',
      '<Box v-if="n" v-spy="n" />',
      '<Box><p v-if="n" v-spy="n" /></Box>',
      '<Own v-if="n" v-spy="n" />',
    ])('a global one runs each hook, in %s', async (content) => {
      const page = moved(`<div>${content}</div>`, {
        components: { Box, Own: moved('<b />') },
        data: () => ({ n: 1 }),
      })
      const { vm } = show(page, withGlobals({ directives: { spy } }))
      for (const n of [2, 0]) {
        await settle()
        vm.n = n
      }
      await settle()
      expect(log.take()).toEqual(['bind 1', 'inserted 1', 'update 2 1', 'componentUpdated 2 1', 'unbind 2'])
    })

    test.each([spy, { ...spy, updated: () => {} }])(
      "one that the component registers itself has Vue 2's hooks",
      (own) => {
        show(moved('<p v-spy="1" />', { directives: { spy: own } }), withGlobals({}))
        expect(log.take()).toEqual(['bind 1', 'inserted 1'])
      },
    )

    test.each(['%', '<Box>%</Box>', '<Own>%</Own>'])(
      'it finds the refs and the members of its author, in %s',
      (frame) => {
        const popover = {
          bind(el, { expression, value, arg }, { context, componentInstance, data }) {
            const target = context.$refs[expression ? value : arg]
            log.add([el.localName, target.label, context.title, componentInstance?.label, data.attrs.id])
          },
        }
        const content = `<Tip ref="tip" label="tip" /><b id="a" v-popover:tip /><Tip id="b" label="own" v-popover="'tip'" />`
        const components = { Box, Own: moved('<div><slot /></div>'), Tip: old('<i />', { props: ['label'] }) }
        const page = moved(`<div>${frame.replace('%', content)}</div>`, {
          components,
          data: () => ({ title: 'page' }),
        })
        show(page, withGlobals({ directives: { popover } }))
        expect(log.take()).toEqual([
          ['b', 'tip', 'page', undefined, 'a'],
          ['i', 'tip', 'page', 'own', 'b'],
        ])
      },
    )
  })

  describe('.native', () => {
    const Input = old('<form><input @click="$emit(`click`)"></form>')
    const options = { components: { Box, Input }, methods: { note: (what) => log.add(what) } }

    test.each(['%', '<Box>%</Box>'])(
      'it listens on the root element, with other modifiers, in %s',
      (frame) => {
        const input = `<Input @keyup.enter.native="note('enter')" @keydown.native="note('down')" @submit.native.prevent @focusin.native.once="note('once')" />`
        const { find } = show(built(frame.replace('%', input), options))
        for (const key of ['a', 'Enter']) fire(find('input'), 'keyup', { key })
        for (const type of ['keydown', 'focusin', 'focusin']) fire(find('input'), type)
        expect([log.take(), fire(find('form'), 'submit').defaultPrevented]).toEqual([
          ['enter', 'down', 'once'],
          true,
        ])
      },
    )

    test.each([
      [`@click="note('own')"`, ['own']],
      [`@click.native="note('native')"`, ['native']],
      [`@click="note('own')" @click.native="note('native')"`, ['own', 'native']],
    ])('%s is heard once', (listeners, heard) => {
      show(built(`<Input ${listeners} />`, options))
        .find('input')
        .click()
      expect(log.take()).toEqual(heard)
    })

    test('it falls through a moved component, and is an ordinary listener on one that has an element as its root', () => {
      const components = { Wrapper: built('<Input />', options), Own: built('<b />') }
      const source = `<p><Wrapper @keyup.native="note('wrapper')" /><Own @keyup.native="note('own')" /></p>`
      const { find } = show(built(source, { ...options, components }))
      for (const selector of ['input', 'b']) fire(find(selector), 'keyup')
      expect(log.take()).toEqual(['wrapper', 'own'])
    })
  })

  test.each([
    ['name="slide"', 'slide'],
    [':name="name"', 'fade'],
    ['', 'v'],
  ])("with vue2TransitionClasses, <Transition %s> has both majors' classes", async (attribute, name) => {
    const source = `<div><Transition ${attribute}><i v-if="on" /></Transition><Transition ${attribute}><b v-if="!on" /></Transition></div>`
    const { vm, find } = show(
      built(source, { data: () => ({ on: false, name: 'fade' }) }, { vue2TransitionClasses: true }),
    )
    vm.on = true
    await vm.$nextTick()
    const classesOf = (selector) => [...find(selector).classList].sort()
    expect(classesOf('i')).toEqual([`${name}-enter`, `${name}-enter-active`, `${name}-enter-from`])
    expect(classesOf('b')).toEqual([`${name}-leave`, `${name}-leave-active`, `${name}-leave-from`])
  })
})

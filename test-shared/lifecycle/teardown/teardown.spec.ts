import { defineComponent, LockstepPlugin, onBeforeUnmount, onUnmounted, withLockstep } from 'vue-lockstep'
import { describe, expect, test, vi } from 'vitest'
import { effectScope, getCurrentInstance, onMounted, onScopeDispose, ref } from 'vue'
import { byMajor, createLog, fail, h, mountChild, mountRoot, mountTab, settle, template } from '../../support'

const log = createLog()

/** Logs `X.before` and `X.after`, with a `!` if the element is not where Vue 3 has it. */
const logging = (name, children = [], more = {}) => ({
  name,
  beforeUnmount() {
    log.add(`${name}.before${this.$el.isConnected ? '' : '!'}`)
  },
  unmounted() {
    log.add(`${name}.after`)
  },
  render: () =>
    h(
      'section',
      null,
      children.map((child) => h(child)),
    ),
  ...more,
})
const TREE = ['P.before', 'X.before', 'Z.before', 'Y.before', 'Z.after', 'X.after', 'Y.after', 'P.after']

describe.each([
  ['wrapped', defineComponent, []],
  ['under the plugin', (definition) => definition, [LockstepPlugin]],
])('%s', (_, wrap, use) => {
  const node = (...args) => wrap(logging(...args))
  const tree = () => node('P', [node('X', [node('Z')]), node('Y')])

  /** Mounts a template with a `state`; `set` changes it, and returns what was logged. */
  function mountTemplate(source, initial, components = { P: tree() }, more = {}) {
    const state = ref(initial)
    const app = mountRoot(
      { components, setup: () => ({ state, ...more }), ...template(source) },
      { use, catchErrors: true },
    )
    const set = async (value) => {
      state.value = value
      await settle()
      return log.take()
    }
    return { ...app, set }
  }

  test.each([
    ['its v-if', '<div><P v-if="state" /></div>'],
    ["its v-if, as its parent's root", '<P v-if="state" />'],
    ['<component :is>', `<div><component :is="state ? 'P' : 'hr'" /></div>`],
    ['a new key', '<div><P :key="state" /></div>'],
    ['a wrapper element with any attribute', '<div><ul v-if="state" class="list"><li><P /></li></ul></div>'],
    ['a v-if around <transition>', '<div><transition v-if="state" :css="false"><P /></transition></div>'],
    ['a v-if in slot content', '<div><Box><P v-if="state" /></Box></div>'],
  ])("removed by %s, a tree tears down in Vue 3's order, in the document", async (_, source) => {
    const Box = template('<div><slot /></div>')
    const { set, el } = mountTemplate(source, 1, { P: tree(), Box })
    const [element] = el.getElementsByTagName('section')
    expect(await set(0)).toEqual(TREE)
    expect(element.isConnected).toBe(false)
  })

  test('so it does after its parent has re-rendered, and with the app', async () => {
    const { set, unmount } = mountTemplate('<div :title="state"><P v-if="state" :id="state" /></div>', 1)
    for (const value of [2, 3]) expect(await set(value)).toEqual([])
    expect(await set(0)).toEqual(TREE)
    await set(1)
    unmount()
    expect(log.take()).toEqual(TREE)
    mountRoot(tree(), { use }).unmount()
    expect(log.take()).toEqual(TREE)
  })

  test('a component whose root is a component goes first', async () => {
    const Inner = node('Inner')
    await mountChild(node('Outer', [], { render: () => h(Inner) }), { use }).remove()
    expect(log.take()).toEqual(['Outer.before', 'Inner.before', 'Inner.after', 'Outer.after'])
  })

  test('`unmounted` finds the element gone', async () => {
    const Child = wrap({
      unmounted() {
        log.add(this.$el.isConnected)
      },
      render: () => h('b'),
    })
    await mountChild(wrap({ render: () => h('p', null, [h(Child)]) }), { use }).remove()
    expect(log.take()).toEqual([false])
  })

  test('a keyed list tears down the removed row alone, and children in the order they stand', async () => {
    const Row = wrap({
      props: ['id'],
      beforeUnmount() {
        log.add(`${this.id} ${this.$el.isConnected}`)
      },
      render: () => h('li'),
    })
    const { set, unmount } = mountTemplate('<List :ids="state" />', ['a', 'b', 'c'], {
      List: wrap({
        props: ['ids'],
        components: { Row },
        ...template('<ul><Row v-for="id in ids" :key="id" :id="id" /></ul>'),
      }),
    })
    expect(await set(['c', 'd', 'a'])).toEqual(['b true'])
    unmount()
    expect(log.take()).toEqual(['c true', 'd true', 'a true'])
  })

  test('a change of root element is no teardown', async () => {
    const tag = ref('b')
    const { el } = mountChild(node('P', [], { render: () => h(tag.value) }), { use })
    tag.value = 'u'
    await settle()
    expect([el.innerHTML, log.take()]).toEqual(['<div><u></u></div>', []])
  })

  test('nor is deactivation, even of a component whose root has been through a re-render', async () => {
    const tick = ref(0)
    const Tab = wrap({
      components: { P: tree() },
      setup: () => ({ tick }),
      ...template('<transition :css="false" :name="`t${tick}`"><P /></transition>'),
    })
    const { hide, show, unmount } = mountTab(Tab, { use })
    tick.value++
    for (const step of [settle, hide, show]) await step()
    expect(log.take()).toEqual([])
    unmount()
    expect(log.take()).toEqual(TREE)
  })

  test('a visible kept-alive component has `beforeUnmount` ahead of `deactivated`', async () => {
    const P = node('P', [], { deactivated: log.hook('P.deactivated') })
    const { set } = mountTemplate('<div><keep-alive v-if="state"><P /></keep-alive></div>', true, { P })
    expect(await set(false)).toEqual(['P.before', 'P.deactivated', 'P.after'])
  })

  test('when keep-alive is removed, its hidden pages go first', async () => {
    const { set } = mountTemplate(
      '<div><keep-alive v-if="state"><component :is="state" /></keep-alive></div>',
      'X',
      { X: node('X'), Y: node('Y') },
    )
    await set('Y')
    expect(await set(null)).toEqual(['X.before!', 'Y.before', 'X.after', 'Y.after'])
  })

  test('keep-alive evicts a tree once, in order', async () => {
    const components = { P: tree(), A: template('<hr />'), B: template('<br />') }
    const { set, unmount } = mountTemplate(
      '<div><keep-alive :max="2"><component :is="state" /></keep-alive></div>',
      'P',
      components,
    )
    expect(await set('A')).toEqual([])
    // A hidden tree is out of the document on both majors.
    expect(await set('B')).toEqual(TREE.map((entry) => entry.replace('before', 'before!')))
    unmount()
    expect(log.take()).toEqual([])
  })

  test.each([
    '<div><transition :css="false" @leave="leave"><P v-if="state" /></transition></div>',
    '<transition-group tag="div" :css="false" @leave="leave"><P v-for="n in state" :key="n" /></transition-group>',
  ])('a leave transition still plays: %s', async (source) => {
    const leave = vi.fn((_element, done) => done)
    const { set, el } = mountTemplate(source, 1, undefined, {
      leave: (element, done) => leave(element, done),
    })
    expect(await set(0)).toEqual(TREE)
    expect(el.querySelector('section')).not.toBe(null)
    leave.mock.results[0].value()
    expect(el.querySelector('section')).toBe(null)
  })

  test("early hooks have Vue's current instance and error handling, and each runs once", async () => {
    const Child = wrap({
      setup() {
        const self = getCurrentInstance().proxy
        onBeforeUnmount(fail('boom'))
        onBeforeUnmount(() => {
          log.add(getCurrentInstance().proxy === self)
          onUnmounted(log.hook('late unmounted'))
        })
        onScopeDispose(log.hook('dispose'))
        return () => h('b')
      },
    })
    const { remove, errors } = mountChild(node('P', [Child]), { use, catchErrors: 'info' })
    await remove()
    expect(log.take()).toEqual(['P.before', true, 'dispose', 'late unmounted', 'P.after'])
    expect(errors).toEqual([expect.stringMatching(/^before(Destroy|Unmount) hook$|bum$/)])
  })

  test.each(['removed', 'the root'])('all clean-ups precede the children, when %s', async (how) => {
    const setup = () => {
      // One name for both: Vue 3.6 runs them in the other order.
      onMounted(() => onScopeDispose(log.hook('dispose')))
      effectScope().run(() => onScopeDispose(log.hook('dispose')))
    }
    const P = node('P', [node('X')], { setup })
    await (how === 'removed' ? mountChild(P, { use }).remove() : mountRoot(P, { use }).unmount())
    expect(log.take()).toEqual(['P.before', 'dispose', 'dispose', 'X.before', 'X.after', 'P.after'])
  })

  test('an early hook does not make the parent depend on what it reads', async () => {
    const other = ref(0)
    const { remove } = mountChild(wrap({ beforeUnmount: () => void other.value, render: () => h('b') }), {
      use,
      parent: { updated: log.hook('parent updated') },
    })
    await remove()
    other.value++
    await settle()
    expect(log.take()).toEqual(['parent updated'])
  })
})

describe('among plain components', () => {
  const plain = (name, children, more) => {
    const options = logging(name, children, more)
    return { ...options, beforeDestroy: options.beforeUnmount, destroyed: options.unmounted }
  }

  test('a parent goes before its children, whoever is wrapped', async () => {
    await mountChild(defineComponent(logging('P', [plain('M', [defineComponent(logging('X'))])]))).remove()
    expect(log.take()).toEqual(['P.before', 'M.before', 'X.before', 'X.after', 'M.after', 'P.after'])
  })

  test("siblings go in the order of the page, and plain ones behind the last wrapped one keep their major's timing", async () => {
    await mountChild(plain('P', [plain('A'), defineComponent(logging('X')), plain('B')])).remove()
    expect(log.take().filter((entry) => entry.includes('before'))).toEqual([
      'P.before',
      'A.before',
      'X.before',
      byMajor({ vue2: 'B.before!', vue3: 'B.before' }),
    ])
  })

  test('a plain component that is removed beside a wrapped one keeps its timing', async () => {
    const X = defineComponent(logging('X'))
    const shown = ref(true)
    const M = plain('M')
    mountRoot({ render: () => h('p', null, [h(X), shown.value ? h(M) : h('hr')]) })
    shown.value = false
    await settle()
    expect(log.take()).toEqual([byMajor({ vue2: 'M.before!', vue3: 'M.before' }), 'M.after'])
  })

  test('a plain component that is removed still goes before its lockstep children, which are in the document', async () => {
    const X = defineComponent(logging('X'))
    await mountChild(plain('M', [], { render: () => h(X) })).remove()
    expect(log.take()).toEqual(['M.before', 'X.before', 'X.after', 'M.after'])
  })

  test.each(['vue2', 'native'])("order %s keeps the running major's timing", async (order) => {
    await mountChild(withLockstep(logging('P'), { order })).remove()
    expect(log.take()).toEqual([byMajor({ vue2: 'P.before!', vue3: 'P.before' }), 'P.after'])
  })
})

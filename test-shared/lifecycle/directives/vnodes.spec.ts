// What a directive of Vue 2's finds on its vnode. The suite for 2.7 shows that each value is that of plain Vue 2.
import { describe, expect, test } from 'vitest'
import { defineDirective, LockstepPlugin, useErrorBoundary } from 'vue-lockstep'
import { isVue2, mountChild, mountRoot, settle, template } from '../../support'

const Inner = { name: 'Inner', ...template('<b title="inner" />') }
const Kid = {
  name: 'Kid',
  props: ['size'],
  methods: { open: () => 'opened' },
  components: { Inner },
  ...template('<Inner />'),
}

describe.each([
  ['an object', (hook) => ({ inserted: hook })],
  ['a function', (hook) => hook],
])('%s', (_, directiveOf) => {
  function vnodeIn(source) {
    const seen = []
    const directives = { x: directiveOf((_el, _binding, vnode) => seen.push(vnode)) }
    const { vm } = mountRoot(
      { directives, components: { Kid }, methods: { save() {} }, ...template(source) },
      { use: [LockstepPlugin] },
    )
    return { vm, vnode: seen[0] }
  }

  test('on an element, it has the tag, the element, the attributes and the listeners', () => {
    const { vm, vnode } = vnodeIn('<p v-x delay="9" @click="save" />')
    expect([vnode.tag, vnode.data.attrs, Object.keys(vnode.data.on)]).toEqual([
      'p',
      { delay: '9' },
      ['click'],
    ])
    expect([vnode.elm === vm.$el, vnode.context.save === vm.save, vnode.componentInstance]).toEqual([
      true,
      true,
      undefined,
    ])
  })

  test("on a component, it has the instance, and that component's own attributes, props and listeners", () => {
    const { vnode } = vnodeIn('<p><Kid v-x size="big" delay="9" @pick="save" /></p>')
    expect(vnode.componentInstance.open()).toBe('opened')
    expect(vnode.data.attrs).toEqual({ delay: '9' })
    expect(vnode.componentOptions.propsData).toEqual({ size: 'big' })
    expect(Object.keys(vnode.componentOptions.listeners)).toEqual(['pick'])
  })

  test.skipIf(isVue2)("Vue 3's own vnode stays as it is", () => {
    const { vm, vnode } = vnodeIn('<p v-x delay="9" />')
    expect(vnode.data.attrs.delay).toBe('9')
    expect(['context', 'data', 'elm', 'tag'].filter((name) => name in vm.$.subTree)).toEqual([])
  })
})

test('an update gets the vnode of the last call as the old one', async () => {
  const seen = []
  const note = (_el, _binding, vnode, old) => seen.push({ vnode, old })
  const { vm } = mountRoot(
    {
      data: () => ({ n: 1 }),
      directives: { x: { bind: note, update: note } },
      ...template('<p v-x :delay="n" />'),
    },
    { use: [LockstepPlugin] },
  )
  vm.n++
  await settle()
  expect(seen[1].old === seen[0].vnode).toBe(true)
  expect([seen[1].old.data.attrs.delay, seen[1].vnode.data.attrs.delay]).toEqual([1, 2])
})

test.skipIf(isVue2)("a hook with Vue 3's name gets the very vnode that is in the tree", () => {
  let seen
  const directives = { x: { mounted: (_el, _binding, vnode) => (seen = vnode) } }
  const { vm } = mountRoot({ directives, ...template('<p v-x />') }, { use: [LockstepPlugin] })
  expect(seen === vm.$.subTree).toBe(true)
  expect(Object.keys(seen)).not.toContain('context')
})

test.each(['created', 'bind', 'mounted', 'updated', 'beforeUnmount', 'unbind'])(
  'an error boundary hears an async %s that rejects',
  async (name) => {
    const heard = []
    const x = defineDirective({ [name]: () => Promise.reject(new Error('boom')) })
    const Owner = {
      data: () => ({ n: 0 }),
      directives: { x },
      ...template('<p><b v-if="n < 2" v-x :title="n" /></p>'),
    }
    const { vm } = mountChild(Owner, {
      parent: {
        setup: () =>
          void useErrorBoundary({ onError: (error, _, info) => heard.push([error.message, info]) }),
      },
    })
    for (vm.n of [1, 2]) await settle()
    expect(heard).toEqual([['boom', 'directive hook']])
  },
)

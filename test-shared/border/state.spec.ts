// State is tracked as on plain Vue.
import { expect, test } from 'vitest'
import { createLog, moved, old, settle, vue2, vue3, withAndWithoutPlugins, writtenFor } from './support'

const log = createLog()

withAndWithoutPlugins((show) => {
  const Count = moved('<b>{{ list.length }}</b>', { props: ['list'] })
  const Model = writtenFor(3, {
    props: ['modelValue'],
    setup(props) {
      const model = vue3.useModel(props, 'modelValue')
      return () => vue3.h('b', model.value.length)
    },
  })
  const Deep = moved('<Count :list="list" />', { props: ['list'], components: { Count } })
  const Box = moved('<p><slot /></p>')

  test.each([
    '<Count :list="list" />',
    ...(vue3.useModel ? ['<Model v-model="list" />'] : []),
    '<Deep :list="list" />',
    '<Box><Count :list="list" /></Box>',
  ])('a push to an array of Vue 2 reaches %s', async (content) => {
    const { vm, find } = show(
      old(`<div>${content}</div>`, { components: { Count, Model, Deep, Box }, data: () => ({ list: [1] }) }),
    )
    vm.list.push(2)
    await settle()
    expect(find('b').textContent).toBe('2')
  })

  test("and a component that has it from a kit's slot", async () => {
    const Kit = old('<p><slot :list="list" /></p>', { data: () => ({ list: [1] }) })
    const { vm, find } = show(
      moved('<Kit ref="kit" v-slot="{ list }"><Count :list="list" /></Kit>', { components: { Kit, Count } }),
    )
    vm.$refs.kit.list.push(2)
    await settle()
    expect(find('b').textContent).toBe('2')
  })

  test.each(['data', 'created', 'beforeMount', 'mounted'])(
    'nobody depends on what %s of a Vue 2 component reads',
    async (option) => {
      const state = vue3.reactive({ n: 0 })
      const Child = old('<i />', { [option]: () => ({ n: state.n }) })
      const Parent = old('<b><Child /></b>', { components: { Child }, updated: log.hook('parent') })
      show(moved('<p><Parent /></p>', { components: { Parent }, updated: log.hook('page') }))
      state.n++
      await settle()
      expect(log.take()).toEqual([])
    },
  )
})

test('a toast that a watchEffect opens stays closed', async () => {
  const state = vue3.reactive({ limit: 1 })
  const Toast = vue2.extend(
    old('<p v-show="isOpen" />', {
      data: () => ({ isOpen: true }),
      created() {
        log.add(this.isOpen && state.limit)
      },
    }),
  )
  let toast
  const stop = vue3.watchEffect(() => void (toast = new Toast().$mount()))
  toast.isOpen = false
  state.limit++
  await settle()
  stop()
  expect([log.take(), toast.$el.style.display]).toEqual([[1], 'none'])
})

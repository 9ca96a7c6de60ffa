// An app's specs, on Test Utils 1, after some of its files have moved. Each runs on the old files too.
import { createLocalVue, mount, shallowMount } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { markAsVue3 } from 'vue-lockstep/vue'
import { compile } from '../test-shared/render/support'
import { template } from '../test-shared/support'

const oldFile = (source, options) => ({ ...options, ...template(source) })
const newFile = (source, options) => markAsVue3({ ...options, render: compile(source) })

describe.each([
  ['old', oldFile],
  ['moved', newFile],
])('with %s files', (_, file) => {
  function define() {
    const Kit = oldFile('<button><slot /></button>')
    const Row = file('<li @click="$emit(`pick`, n)"><Kit>{{ n }}</Kit></li>', {
      props: ['n'],
      emits: ['pick'],
      components: { Kit },
    })
    const List = file(
      '<ul><Row v-for="n in 2" :key="n" :n="n" @pick="picked = $event" /><button>{{ picked }}</button></ul>',
      {
        components: { Row },
        data: () => ({ picked: 0 }),
      },
    )
    return { Kit, Row, List }
  }

  test('findComponent finds a child, with its props and its events', async () => {
    const { Kit, Row, List } = define()
    const wrapper = mount(List)
    const row = wrapper.findAllComponents(Row).at(1)
    await row.trigger('click')
    expect([row.props(), row.emitted('pick'), wrapper.vm.picked]).toEqual([{ n: 2 }, [[2]], 2])
    expect([wrapper.findAllComponents(Kit).length, wrapper.findAll('button').length]).toEqual([2, 3])
  })

  test('shallowMount stubs a child', async () => {
    const { Row, List } = define()
    const wrapper = shallowMount(List)
    await wrapper.findComponent(Row).vm.$emit('pick', 7)
    expect(wrapper.element.innerHTML).toBe(
      '<row-stub n="1"></row-stub><row-stub n="2"></row-stub><button>7</button>',
    )
  })

  test('a global or unknown component is stubbed under its tag, and the option data holds', () => {
    const localVue = createLocalVue()
    localVue.component('KitButton', oldFile('<button />'))
    const Page = file('<p><kit-button /><router-link to="/" />{{ n }}</p>', { data: () => ({ n: 0 }) })
    const expected = '<kit-button-stub></kit-button-stub><router-link-stub to="/"></router-link-stub>6'
    const options = { localVue, data: () => ({ n: 6 }) }
    expect(mount(Page, { ...options, stubs: ['kit-button', 'router-link'] }).element.innerHTML).toBe(expected)
    expect(shallowMount(Page, { ...options, stubs: ['router-link'] }).element.innerHTML).toBe(expected)
  })

  test('the option stubs replaces a child by its name', () => {
    const wrapper = mount(define().List, { stubs: { Row: { render: (h) => h('hr') } } })
    expect(wrapper.element.innerHTML).toBe('<hr n="1"><hr n="2"><button>0</button>')
  })
})

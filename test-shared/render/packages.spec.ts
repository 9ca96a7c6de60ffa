// Published packages for Vue 3, each used as its README shows, from a template of the suite's own Vue.
import * as headless from '@headlessui/vue'
import { Camera } from 'lucide-vue-next'
import QrcodeVue from 'qrcode.vue'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import Multiselect from 'vue-multiselect'
// Its main file is CommonJS, which vitest leaves to Node. test-e2e/ecosystem/ drags with that one.
import draggable from 'vuedraggable/src/vuedraggable'
import { createLog, enter, fire, settle, showInHost } from './support'

const log = createLog()
const press = (el, key) => (fire(el, 'keydown', { key }), idle())
const click = (el) => (fire(el, 'click', { button: 0 }), idle())
/** The packages wait for frames, and a busy machine has fewer of those in the same time. */
async function idle() {
  for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame).then(settle)
}
const texts = (selector) => [...document.querySelectorAll(selector)].map((el) => el.textContent.trim())

beforeAll(() => {
  vi.stubGlobal(
    'ResizeObserver',
    class {
      observe() {}
      disconnect() {}
    },
  )
  Element.prototype.scrollIntoView = () => {}
})

test('lucide-vue-next', async () => {
  const { vm, find } = showInHost('<Camera color="red" :size="size" class="mine" @click="size = 48" />', {
    components: { Camera },
    data: () => ({ size: 32 }),
  })
  expect([
    find('svg').getAttribute('stroke'),
    find('svg').getAttribute('width'),
    find('svg').children.length,
  ]).toEqual(['red', '32', 2])
  expect([...find('svg').classList]).toEqual(expect.arrayContaining(['lucide', 'lucide-camera', 'mine']))
  await click(find('svg'))
  expect([vm.size, find('svg').getAttribute('height')]).toEqual([48, '48'])
})

test('qrcode.vue', async () => {
  const { vm, find } = showInHost('<qrcode-vue :value="value" :size="300" level="H" render-as="svg" />', {
    components: { QrcodeVue },
    data: () => ({ value: 'a' }),
  })
  const state = () => [
    find('svg').getAttribute('width'),
    find('svg').getAttribute('viewBox'),
    find('path').getAttribute('d').slice(0, 12),
  ]
  expect(state()).toEqual(['300', '0 0 21 21', 'M0 0h7v1H0zM'])
  vm.value = 'a text that is long enough to need a larger code'
  await settle()
  expect(state()).toEqual(['300', '0 0 41 41', 'M0 0h7v1H0zM'])
})

describe('@headlessui/vue', () => {
  const components = Object.fromEntries(
    Object.entries(headless).map(([name, component]) => [`H${name}`, component]),
  )

  test('a menu', async () => {
    const { find } = showInHost(
      `<div><HMenu><HMenuButton>More</HMenuButton><HMenuItems>
        <HMenuItem v-for="name in ['Edit', 'Delete']" :key="name" v-slot="{ active }"><a :class="{ active }" @click="picked(name)">{{ name }}</a></HMenuItem>
      </HMenuItems></HMenu></div>`,
      { components, methods: { picked: log.add } },
    )
    await click(find('button'))
    expect([
      find('button').getAttribute('aria-expanded'),
      texts('a[role=menuitem]'),
      document.activeElement.role,
    ]).toEqual(['true', ['Edit', 'Delete'], 'menu'])
    await press(find('[role=menu]'), 'ArrowDown')
    await press(find('[role=menu]'), 'ArrowDown')
    expect(texts('.active')).toEqual(['Delete'])
    await press(find('[role=menu]'), 'Enter')
    expect([log.take(), find('[role=menu]'), document.activeElement.textContent]).toEqual([
      ['Delete'],
      null,
      'More',
    ])
  })

  test('a listbox', async () => {
    const people = [{ name: 'A' }, { name: 'B' }]
    const { vm, find } = showInHost(
      `<div><HListbox v-model="selected"><HListboxButton>{{ selected.name }}</HListboxButton><HListboxOptions>
        <HListboxOption v-for="person in people" :key="person.name" :value="person">{{ person.name }}</HListboxOption>
      </HListboxOptions></HListbox></div>`,
      { components, data: () => ({ people, selected: people[0] }) },
    )
    await click(find('button'))
    expect(texts('li[aria-selected=true]')).toEqual(['A'])
    await click(find('li + li'))
    expect([vm.selected === vm.people[1], texts('button'), find('ul')]).toEqual([true, ['B'], null])
  })

  test('a dialog', async () => {
    const { vm, el } = showInHost(
      `<div><HDialog :open="isOpen" @close="isOpen = $event"><HDialogPanel><HDialogTitle>Title</HDialogTitle><button>OK</button></HDialogPanel></HDialog></div>`,
      { components, data: () => ({ isOpen: false }) },
    )
    vm.isOpen = true
    await idle()
    const dialog = document.querySelector('#headlessui-portal-root [role=dialog]')
    expect([
      el.contains(dialog),
      dialog.getAttribute('aria-labelledby'),
      document.activeElement.textContent,
    ]).toEqual([false, dialog.querySelector('h2').id, 'OK'])
    await press(dialog, 'Escape')
    expect([vm.isOpen, document.querySelector('[role=dialog]')]).toEqual([false, null])
  })

  test('a transition', async () => {
    const { vm, find } = showInHost(
      `<div><HTransitionRoot :show="isShown" enter="enter" enter-to="shown" leave="leave" @before-enter="note('enter')" @after-leave="note('left')"><p>Text</p></HTransitionRoot></div>`,
      { components, data: () => ({ isShown: false }), methods: { note: log.add } },
    )
    vm.isShown = true
    await settle()
    expect(find('p').parentNode.className).toBe('enter')
    await idle()
    vm.isShown = false
    await vi.waitFor(() => expect(find('p')).toBe(null))
    expect(log.take()).toContain('left')
  })
})

test('vue-multiselect', async () => {
  const { vm, find } = showInHost(
    `<Multiselect v-model="value" :options="['Ant', 'Bee', 'Cat']" multiple @select="note" @search-change="note"><template #option="{ option }">({{ option }})</template></Multiselect>`,
    {
      components: { Multiselect },
      data: () => ({ value: ['Ant'] }),
      methods: { note: (first) => log.add(first) },
    },
  )
  fire(find('input'), 'focus', { bubbles: false })
  await enter(find('input'), { value: 'b' })
  expect(texts('.multiselect__element')).toEqual(['(Bee)'])
  await click(find('.multiselect__option'))
  expect([[...vm.value], texts('.multiselect__tag'), log.take()]).toEqual([
    ['Ant', 'Bee'],
    ['Ant', 'Bee'],
    ['b', 'Bee', ''],
  ])
})

test('vuedraggable', async () => {
  const { vm, el } = showInHost(
    `<draggable v-model="items" item-key="id" tag="ul" @change="note"><template #item="{ element }"><li>{{ element.id }}</li></template></draggable>`,
    {
      components: { draggable },
      data: () => ({ items: [{ id: 1 }, { id: 2 }, { id: 3 }] }),
      methods: { note: ({ moved }) => log.add([moved.element.id, moved.newIndex]) },
    },
  )
  // jsdom has no layout to drag in. This is what Sortable does and reports after a drag.
  const list = el.querySelector('ul')
  const { options } = list[Object.keys(list).find((key) => key.startsWith('Sortable'))]
  const event = { item: list.firstElementChild, from: list, to: list, oldIndex: 0, newIndex: 2 }
  options.onStart(event)
  list.append(event.item)
  options.onUpdate(event)
  await idle()
  expect([vm.items.map(({ id }) => id), texts('li'), log.take()]).toEqual([
    [2, 3, 1],
    ['2', '3', '1'],
    [[1, 2]],
  ])
})

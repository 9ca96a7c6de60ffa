// Each package, the scene that uses it, and what a user does there.
const click = (selector) => ['click', selector]
const press = (key) => ['press', key]
const type = (selector, text) => ['type', selector, text]
const hover = (selector) => ['hover', selector]

/** Types, picks an option, sorts a table or switches a tab, and opens and closes a dialog. */
const kitSteps = ({ input, select, option, more }) => [
  type(input, 'Hi'),
  click(select),
  click(option),
  ...more.map(click),
  click('text=Open'),
  click('text=Done'),
]

export const PACKAGES = [
  { name: 'lucide-vue-next', version: '1.0.0', scene: 'lucide', steps: [click('svg')] },
  { name: 'qrcode.vue', version: '3.11.0', scene: 'qrcode', steps: [type('input', 'more text')] },
  {
    name: '@headlessui/vue',
    version: '1.7.23',
    scene: 'headlessui',
    steps: [
      click('text=More'),
      press('ArrowDown'),
      press('Enter'),
      press('Escape'),
      click('text=Ann'),
      click('li + li'),
    ],
  },
  {
    name: 'vue-multiselect',
    version: '3.5.0',
    scene: 'multiselect',
    steps: [click('.multiselect'), press('b'), press('Enter'), press('Backspace')],
  },
  { name: 'vuedraggable', version: '4.1.0', scene: 'draggable', steps: [['drag', 'text=One', 'text=Three']] },
  {
    name: 'element-plus',
    version: '2.14.9',
    scene: 'element-plus',
    steps: kitSteps({
      input: '.el-input input',
      select: '.el-select',
      option: 'li:has-text("Bee")',
      more: ['th.is-sortable', 'text=Second', 'text=Message'],
    }),
  },
  {
    name: 'naive-ui',
    version: '2.45.3',
    scene: 'naive-ui',
    steps: kitSteps({
      input: '.n-input input',
      select: '.n-select',
      option: '.n-base-select-option:has-text("Bee")',
      more: ['.n-data-table-th', 'text=Second'],
    }),
  },
  {
    name: 'vuetify',
    version: '4.3.3',
    scene: 'vuetify',
    steps: kitSteps({
      input: '.v-text-field input',
      select: '.v-select .v-field',
      option: '.v-list-item:has-text("Bee")',
      more: ['th', 'text=Second'],
    }),
  },
  {
    name: 'ant-design-vue',
    version: '4.2.6',
    scene: 'ant-design',
    steps: kitSteps({
      input: '.ant-input',
      select: '.ant-select',
      option: '.ant-select-item:has-text("Bee")',
      more: ['th', 'text=Second'],
    }),
  },
  {
    name: '@arco-design/web-vue',
    version: '2.59.0',
    scene: 'arco',
    steps: kitSteps({
      input: '.arco-input',
      select: '.arco-select',
      option: '.arco-select-option:has-text("Bee")',
      more: ['th', 'text=Second'],
    }),
  },
  {
    name: 'primevue',
    version: '5.0.6',
    scene: 'primevue',
    steps: kitSteps({ input: 'input', select: 'text=Pick', option: 'li:has-text("Bee")', more: ['th'] }),
  },
  {
    name: 'quasar',
    version: '2.27.0',
    scene: 'quasar',
    steps: kitSteps({
      input: '.q-input input',
      select: '.q-select',
      option: '.q-item:has-text("Bee")',
      more: ['th', 'text=Second'],
    }),
  },
  {
    name: 'vant',
    version: '4.10.2',
    scene: 'vant',
    steps: [
      type('input', 'Hi'),
      click('.van-switch'),
      click('text=Second'),
      click('text=Open'),
      click('text=Done'),
    ],
  },
  {
    name: 'reka-ui',
    version: '2.12.0',
    scene: 'reka',
    steps: [click('text=More'), press('ArrowDown'), press('Enter'), press('Escape'), click('text=Second')],
  },
  {
    name: 'floating-vue',
    version: '5.4.0',
    scene: 'floating',
    steps: [hover('text=Tip'), click('text=More'), click('text=Close')],
  },
  {
    name: '@vuepic/vue-datepicker',
    version: '14.0.0',
    scene: 'datepicker',
    steps: [click('input'), click('[role=gridcell]:has-text("20")')],
  },
  { name: 'swiper', version: '14.4.0', scene: 'swiper', steps: [click('text=Next'), click('text=Add')] },
  {
    name: 'vue-toastification',
    version: '2.0.0-rc.5',
    scene: 'toast',
    steps: [click('text=Toast'), click('[aria-label=close]')],
  },
  {
    name: 'vee-validate',
    version: '4.15.1',
    scene: 'vee-validate',
    steps: [click('button'), type('input', 'Ann'), click('button')],
  },
  {
    name: '@vueuse/core',
    version: '14.4.0',
    scene: 'vueuse',
    steps: [type('input', 'Hi'), click('text=Undo'), click('text=Outside')],
  },
  {
    name: 'vue-router',
    version: '4.6.5',
    scene: 'router',
    steps: [click('text=User'), click('text=Other'), click('text=Home')],
  },
  { name: 'pinia', version: '4.1.0', scene: 'pinia', steps: [click('text=Add'), click('text=Reset')] },
  { name: 'vue-i18n', version: '11.4.2', scene: 'i18n', steps: [click('button')] },
]

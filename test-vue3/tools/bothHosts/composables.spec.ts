import { describe, expect, test } from 'vitest'
import { optionsFile, runOn, setupSfc, sfc } from './support'

/** The same text serves as a file of either major. */
const useAll = (
  hooksFrom,
) => `import { computed, getCurrentInstance, inject, onScopeDispose, ref, watch, watchEffect, watchPostEffect } from 'vue'
  import { onBeforeUnmount, onMounted, onUnmounted } from '${hooksFrom}'
  export const outside = ref(0)
  export function useAll(props) {
    const word = inject('word'), el = ref()
    const { proxy } = getCurrentInstance()
    const double = computed(() => props.n * 2)
    watch(() => props.n, (n) => log('watch ' + n + ' before ' + el.value.textContent))
    watchEffect(() => log('effect ' + outside.value))
    watchPostEffect(() => log('post ' + props.n + ' ' + el.value.tagName))
    onMounted(() => log('mounted ' + word + ' ' + proxy.$el.tagName))
    onBeforeUnmount(() => log('beforeUnmount'))
    onUnmounted(() => log('unmounted'))
    onScopeDispose(() => log('dispose'))
    return { double, el }
  }`

const PAIRS = [
  ['old', 'new'],
  ['new', 'old'],
  ['old', 'old'],
]

describe.each([2, 3])('on Vue %s', (host) => {
  describe.each(PAIRS)('an %s composable in an %s component', (kind, user) => {
    test.each(['vue', 'vue-lockstep'])(
      'has the hooks of %s and its watchers, and ends with it',
      async (hooksFrom) => {
        const page = await runOn(host, {
          [`${kind}/useAll.js`]: useAll(hooksFrom),
          [`${user}/User.vue`]: setupSfc(
            `import { useAll } from '../${kind}/useAll.js'\nconst props = defineProps(['n'])\nconst { double, el } = useAll(props)`,
            '<b ref="el">{{ double }}</b>',
          ),
          'old/App.vue': sfc(
            `import User from '../${user}/User.vue'\nimport { outside } from '../${kind}/useAll.js'
          export default { components: { User }, provide: { word: 'given' }, data: () => ({ n: 1 }), methods: { bump: () => outside.value++ } }`,
            '<main @click="bump"><i @click="n++" /><User v-if="n < 3" :n="n" /></main>',
          ),
        })
        expect(page.take().sort()).toEqual(['effect 0', 'mounted given B', 'post 1 B'])
        await page.click('i')
        // On 2.7, a watcher of Vue 2's hears of a new prop of a Vue 3 component only after its render.
        const shown = host === 2 && user === 'new' ? 4 : 2
        expect([page.text(), ...page.take().sort()]).toEqual([
          '4',
          'effect 1',
          'post 2 B',
          `watch 2 before ${shown}`,
        ])
        await page.click('i')
        expect(
          page
            .take()
            .filter((call) => call !== 'effect 2')
            .sort(),
        ).toEqual(['beforeUnmount', 'dispose', 'unmounted'])
        await page.click('main')
        expect(page.take()).toEqual([])
      },
    )

    test('a Pinia store outlives the component that first uses it', async () => {
      const page = await runOn(host, {
        'old/options.js': optionsFile(
          "import { createPinia, PiniaVuePlugin } from 'pinia'\nVue.use(PiniaVuePlugin)",
          'pinia: createPinia()',
        ),
        [`${kind}/store.js`]: `import { defineStore } from 'pinia'\nimport { computed, reactive, watch } from 'vue'
          export const useCart = defineStore('cart', () => {
            const cart = reactive({ n: 1 })
            watch(() => cart.n, (n) => log('store ' + n))
            return { cart, double: computed(() => cart.n * 2) }
          })`,
        [`${user}/First.vue`]: setupSfc(
          `import { useCart } from '../${kind}/store.js'\nuseCart().$subscribe(() => log('subscribed'))`,
          '<i />',
        ),
        'old/App.vue': sfc(
          `import First from '../${user}/First.vue'\nimport { useCart } from '../${kind}/store.js'
          export default { components: { First }, data: () => ({ isFirst: true }), methods: { useCart } }`,
          `<main><First v-if="isFirst" /><b v-else>{{ useCart().double }} {{ useCart().$state.cart.n }}</b><u @click="isFirst = false" /><s @click="useCart().cart.n++" /></main>`,
        ),
      })
      await page.click('s')
      expect(page.take().sort()).toEqual(['store 2', 'subscribed'])
      await page.click('u')
      await page.click('s')
      expect([page.text(), ...page.take()]).toEqual(['6 3', 'store 3'])
    })
  })

  test("this package's own functions serve an old file", async () => {
    const page = await runOn(host, {
      'old/App.vue': sfc(
        "import Own from './Own.js'\nexport default { components: { Own }, data: () => ({ on: true }) }",
        '<main @click="on = false"><Own v-if="on" /></main>',
      ),
      'old/Own.js': `import { defineComponent, h, isVue2, onMounted, whileMounted } from 'vue-lockstep'
        export default defineComponent({
          setup() { onMounted(() => log('onMounted')); whileMounted(() => () => log('clean-up')) },
          mounted: () => log('mounted'), beforeUnmount: () => log('beforeUnmount'), render: () => h('b', { title: 't' }, String(isVue2)) })`,
    })
    expect([page.text(), page.window.document.querySelector('b').title]).toEqual(['true', 't'])
    await page.click('main')
    expect(page.take()).toEqual(['onMounted', 'mounted', 'clean-up', 'beforeUnmount'])
  })

  test("an error in a new composable's hook reaches the old components above", async () => {
    const page = await runOn(host, {
      'new/useFailing.js':
        "import { onMounted } from 'vue'\nexport default () => onMounted(() => { throw new Error('no') })",
      'old/Failing.vue': sfc(
        "import useFailing from '../new/useFailing.js'\nexport default { created: useFailing }",
        '<i />',
      ),
      'old/App.vue': sfc(
        "import Failing from './Failing.vue'\nexport default { components: { Failing }, errorCaptured: ({ message }) => (log(message), false) }",
        '<main><Failing /></main>',
      ),
    })
    expect(page.take()).toEqual(['no'])
  })
})

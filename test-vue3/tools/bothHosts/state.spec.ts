import { describe, expect, test } from 'vitest'
import { optionsFile, runOn, setupSfc, sfc } from './support'

const withChild = (from) =>
  sfc(
    `import Child from '${from}'\nexport default { components: { Child } }`,
    '<main id="top"><Child /></main>',
  )

describe.each([2, 3])('on Vue %s', (host) => {
  const store = `import Vuex from 'vuex'\nVue.use(Vuex)
    export const store = new Vuex.Store({ state: { rows: [[]], map: {} }, getters: { all: (state) => state.map } })
    window.change = [() => store.state.rows.push([1]), () => store.state.rows[0].push(2), () => Vue.set(store.state.map, 'a', 3)]`
  const view = '<p>{{ rows.join("|") }} {{ Object.values(all).join() }}</p>'

  test.each([
    [
      'property',
      sfc(
        "import { mapGetters, mapState } from 'vuex'\nexport default { computed: { ...mapState(['rows']), ...mapGetters(['all']) } }",
        view,
      ),
    ],
    [
      'ref',
      setupSfc(
        "import { computed } from 'vue'\nimport { store } from '../old/options.js'\nconst rows = computed(() => store.state.rows), all = computed(() => store.getters.all)",
        view,
      ),
    ],
  ])("a new file's computed %s follows old state that changes in place", async (_, Child) => {
    const page = await runOn(host, {
      'old/options.js': optionsFile(store, 'store'),
      'old/App.vue': withChild('../new/Child.vue'),
      'new/Child.vue': Child,
    })
    const texts = []
    for (const change of page.window.change) {
      change()
      await page.settle()
      texts.push(page.text())
    }
    expect(texts).toEqual(['|1', '2|1', '2|1 3'])
  })

  test("an old component's `watch` does not fire for the change that removes it", async () => {
    const page = await runOn(host, {
      'old/options.js': optionsFile(
        'export const state = (window.state = Vue.observable({ n: 0 }))',
        "created() { this.$watch(() => state.n, () => log('root')) }",
      ),
      'old/App.vue': sfc(
        "import Child from './Child.vue'\nimport { state } from './options.js'\nexport default { components: { Child }, data: () => state }",
        '<main><Child v-if="n < 2" /></main>',
      ),
      'old/Child.vue': setupSfc(
        "import { watch } from 'vue'\nimport { state } from './options.js'\nwatch(() => state.n, (n) => log('child ' + n))",
        '<i />',
      ),
    })
    for (const n of [1, 2]) {
      page.window.state.n = n
      await page.settle()
    }
    expect(page.take()).toEqual(['root', 'child 1', 'root'])
  })

  test('$root.$el is the element of the root component', async () => {
    const page = await runOn(host, {
      'old/App.vue': withChild('./Child.vue'),
      'old/Child.vue': sfc(
        'export default { methods: { tell() { log(this.$root.$el.id) } } }',
        '<i @click="tell" />',
      ),
    })
    await page.click('i')
    expect(page.take()).toEqual(['top'])
  })
})

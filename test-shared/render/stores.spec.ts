// The same file on Vuex 4 and on Pinia with Vue 3, and on what a moved file gets in their place on 2.7.
import { expect, test } from 'vitest'
import * as realPinia from 'pinia'
import * as realVuex from 'vuex'
import { computed, h, markAsVue3, ref } from 'vue-lockstep/vue'
import { mountRoot, template } from '../support'
import { isVue2, settle } from './support'

const vuex = isVue2 ? await import('../../src/entries/vue/libraries/vuex') : realVuex
const pinia = isVue2 ? await import('../../src/entries/vue/libraries/pinia') : realPinia

const state = () => ({ names: {}, list: [1] })

function change({ names, list }) {
  names.a = 1
  list[0] = 2
}

/** Shows the state in a component of each major, and resolves to their text after `act`. */
async function textAfter(act, read) {
  const text = () => JSON.stringify([read().names, read().list])
  const New = markAsVue3({ render: () => h('b', text()) })
  const { el } = mountRoot({
    ...template('<p>{{ text() }}<New /></p>'),
    methods: { text },
    components: { New },
  })
  act()
  await settle()
  return el.textContent
}

const CHANGED = '[{"a":1},[2]]'.repeat(2)

test.each([false, true])(
  'a module of createStore sees a new key and an index write; replaced: %s',
  async (replaces) => {
    const store = vuex.createStore({ strict: true, modules: { inner: { state, mutations: { change } } } })
    if (replaces) store.replaceState({ inner: state() })
    expect(
      await textAfter(
        () => store.commit('change'),
        () => store.state.inner,
      ),
    ).toBe(CHANGED)
  },
)

test.each([false, true])("so does a store with Pinia's options; reset: %s", async (resets) => {
  const store = pinia.defineStore('options', { state })(pinia.createPinia())
  if (resets) store.$reset()
  expect(
    await textAfter(
      () => change(store),
      () => store,
    ),
  ).toBe(CHANGED)
})

test('storeToRefs gives the state and the getters', () => {
  const store = pinia.defineStore('setup', () => {
    const count = ref(1)
    return { count, double: computed(() => count.value * 2), add: () => count.value++ }
  })(pinia.createPinia())
  const refs = pinia.storeToRefs(store)
  refs.count.value++
  expect([Object.keys(refs).sort(), refs.double.value]).toEqual([['count', 'double'], 4])
})

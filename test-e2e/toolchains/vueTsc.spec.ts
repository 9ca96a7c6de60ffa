import { expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { read } from '../support/files'
import { VUE2, VUE3, vueTsc } from '../support/setUps'
import { filesWithTypeErrors } from '../support/types'

/** The first is right, and each of the others has one mistake. */
const USES_OF_TOGGLE = {
  Right:
    '<Toggle v-model="on" @flip="(isOn) => (on = isOn)" v-slot="{ isOn }">{{ (on = isOn) }} {{ toggle && toggle.focus() }}</Toggle>',
  Event: '<Toggle @flip="(isOn) => (text = isOn)" />',
  Method: '<Toggle>{{ toggle && toggle.blur() }}</Toggle>',
  Model: '<Toggle v-model="text" />',
  Slot: '<Toggle v-slot="{ isOn }">{{ (text = isOn) }}</Toggle>',
}

test.each([VUE2, VUE3])("the guide's types for a library find each mistake on Vue %s", async (vue) => {
  const page = (use) => `<script setup lang="ts">
    import { ref } from 'vue'
    import { Toggle } from './toggle'
    const on = ref(true), text = ref(''), toggle = ref<InstanceType<typeof Toggle>>()
    </script><template>${use}</template>`
  const app = await createApp(vueTsc(vue), {
    ...Object.fromEntries(Object.entries(USES_OF_TOGGLE).map(([name, use]) => [`${name}.vue`, page(use)])),
    'toggle.d.ts': read('examples/docs/library/toggle.d.ts'),
  })
  expect(await filesWithTypeErrors(app)).toEqual(['Event.vue', 'Method.vue', 'Model.vue', 'Slot.vue'])
})

test('v-model on a guest is checked on 2.7', async () => {
  const page = (value) => `<script setup lang="ts">
    import { ref } from 'vue'
    import { toHost } from 'vue-lockstep/vue'
    declare const Given: new () => { $props: { modelValue: number; 'onUpdate:modelValue'?: (value: number) => void } }
    const Counter = toHost(Given)
    const count = ref(${value})
    </script><template><Counter v-model="count" /></template>`
  const app = await createApp(vueTsc(VUE2), { 'Right.vue': page('1'), 'Wrong.vue': page("'1'") })
  expect(await filesWithTypeErrors(app, { vueCompilerOptions: { target: 2.7 } })).toEqual(['Wrong.vue'])
})

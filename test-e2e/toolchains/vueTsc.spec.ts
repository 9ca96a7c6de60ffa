import { expect, test } from 'vitest'
import { createApp } from '../support/apps'
import { VUE2, vueTsc } from '../support/setUps'
import { filesWithTypeErrors } from '../support/types'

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

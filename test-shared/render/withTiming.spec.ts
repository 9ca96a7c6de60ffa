// The border's specs once more, with `Vue3Timing` on the host's own Vue.
import { describe, expect, test } from 'vitest'
import * as host from 'vue'
import { LockstepPlugin } from 'vue-lockstep'
import { Vue3Timing } from 'vue-lockstep/timing'
import { h, ref } from 'vue-lockstep/vue'
import { isVue2, set, showInHost } from './support'

if (isVue2) host.default.use(LockstepPlugin).use(Vue3Timing)

test("a guest shows the host's slot, and swaps its root", async () => {
  const [n, tag] = [host.ref(1), ref('p')]
  const Box = { render: (vm) => h(tag.value, vm.$slots.default()) }
  const { html } = showInHost('<div><Box><b>{{ n }}</b><input v-model="n"></Box></div>', {
    components: { Box },
    setup: () => ({ n }),
  })
  await set(n, 2)
  await set(tag, 'nav')
  expect(html()).toBe('<div><nav><b>2</b><input></nav></div>')
})

describe.runIf(isVue2)('with Vue3Timing', async () => {
  await import('./host.spec')
  await import('./hostContent.spec')
  await import('./suspense.spec')
  await import('./hydration.spec')
  await import('./property/host.spec')
})

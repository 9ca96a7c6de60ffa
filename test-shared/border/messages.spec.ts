// In a file of its own, since any earlier call of `fromVue3` would prepare Vue 2 for this.
import { expect, test } from 'vitest'
import { mountRoot } from '../support'
import { isVue2, moved, old, settle, vue2, vue3, withGlobals, crossed } from './support'

test('a message that a kit shows right after its mount appears with a component of Vue 3 in it', async () => {
  const Message = vue2.extend(
    old('<transition :css="false"><p v-show="visible"><slot /></p></transition>', {
      data: () => ({ visible: false }),
    }),
  )
  let message
  function $message(content) {
    message = new Message()
    message.$slots.default = [content]
    message.$mount().visible = true
  }
  const page = moved('<button @click="open" />', {
    methods: {
      open() {
        this.$message(vue3.h(moved('<b />')))
      },
    },
  })
  const { el } = mountRoot(crossed(page, isVue2 ? 2 : 3), {
    use: withGlobals({ properties: { $message } }).more,
  })
  el.querySelector('button').click()
  await settle()
  expect([message.$el.innerHTML, message.$el.style.display]).toEqual(['<b></b>', ''])
})

import { LockstepPlugin } from 'vue-lockstep'
import { expect, test } from 'vitest'
import { h } from 'vue'
import { createLog, empty, expectRejected, mountChild } from '../test-shared/support'

const use = [LockstepPlugin]

test('a listener must be a function', () => {
  const { vm } = mountChild({ render: empty }, { use })
  expectRejected(() => vm.$on('hook:updated'), 'callback', 'a function')
})

test('an existing $on is left alone', () => {
  const $on = () => 'theirs'
  const bus = { install: (app) => (app.config.globalProperties.$on = $on) }
  expect(mountChild({ render: empty }, { use: [bus, LockstepPlugin] }).vm.$on('save')).toBe('theirs')
})

test('a component with several roots takes a hook listener without a warning', () => {
  const log = createLog()
  mountChild(
    { render: () => [h('b'), h('i')] },
    { use, props: () => ({ 'onHook:mounted': log.hook('event') }) },
  )
  expect(log.take()).toEqual(['event'])
})

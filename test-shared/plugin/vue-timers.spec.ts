import { LockstepPlugin } from 'vue-lockstep'
import { expect, test, vi } from 'vitest'
import VueTimers from 'vue-timers'
import { byMajor, empty, mountChild } from '../support'

// vue-timers 2.0.4 is for Vue 2 only, and stops its timers in `beforeDestroy`.
async function ticksAfterUnmount(use) {
  vi.useFakeTimers()
  const tick = vi.fn()
  const Clock = {
    timers: { tick: { time: 100, repeat: true, autostart: true } },
    methods: { tick },
    render: empty,
  }
  const { remove } = mountChild(Clock, { use })
  vi.advanceTimersByTime(200)
  expect(tick).toHaveBeenCalledTimes(2)
  await remove()
  vi.advanceTimersByTime(300)
  return tick.mock.calls.length - 2
}

test('vue-timers leaks its interval on plain Vue 3', async () => {
  expect(await ticksAfterUnmount([VueTimers])).toBe(byMajor({ vue2: 0, vue3: 3 }))
})

test('vue-timers stops its interval under the plugin', async () => {
  expect(await ticksAfterUnmount([LockstepPlugin, VueTimers])).toBe(0)
  expect(vi.getTimerCount()).toBe(0)
})

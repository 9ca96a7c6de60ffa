import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { version } from 'vue'
import { mount, traceLifecycle } from 'vue-lockstep/testing'
import { Ticker, tickerOptions } from './ticker.js'

beforeEach(() => vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] }))
afterEach(() => vi.useRealTimers())

test('a plain beforeDestroy is lost on Vue 3', () => {
  mount(tickerOptions).unmount()
  expect(vi.getTimerCount()).toBe(version.startsWith('3') ? 1 : 0)
})

test('defineComponent keeps it', () => {
  const trace = traceLifecycle()
  mount(Ticker, { global: { plugins: [trace] } }).unmount()
  expect(vi.getTimerCount()).toBe(0)
  expect(String(trace)).toMatchInlineSnapshot(`
    "Ticker mounted (options)
    Ticker beforeUnmount (options)"
  `)
})

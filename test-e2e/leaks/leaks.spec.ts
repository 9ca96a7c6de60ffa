// Thousands of components come and go in a process of their own, and must leave nothing behind.
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { runNode } from '../support/commands'

describe.each(['vue2', 'vue3'])('%s', (vue) => {
  async function measure(name) {
    const file = fileURLToPath(new URL(`fixtures/${name}.mjs`, import.meta.url))
    return JSON.parse(await runNode('.', '--expose-gc', file, vue))
  }

  test('components that use every export of the main entry', async () => {
    expect(await measure('lifecycle')).toEqual({
      unusedExports: [],
      atMost: { timers: 1500, listeners: 1500 },
      timers: 0,
      listeners: 0,
      instances: { made: 10_000, left: 0 },
      stoppedCallbacks: { made: 1, left: 0 },
    })
  })

  test('components of vue-lockstep/vue', async () => {
    const { teleported, ...watched } = await measure('render')
    expect(teleported).toEqual({ atMost: 100, left: 0 })
    for (const [kind, { made, left }] of Object.entries(watched)) {
      expect(made, kind).toBeGreaterThanOrEqual(5000)
      expect(left, kind).toBe(0)
    }
  })

  test('computed values that nothing depends on', async () => {
    const none = { made: 1000, left: 0 }
    expect(await measure('computeds')).toEqual({
      outsideAnyScope: none,
      inAComputed: none,
      inACallback: none,
      onceWatched: none,
    })
  })

  test('requests on the server, with a computed value over shared state', async () => {
    expect(await measure('server')).toEqual({ lastText: 'en 1000', requests: { made: 1000, left: 0 } })
  })

  test("components of Vue 2, each with one of the app's inside", async () => {
    expect(await measure('vue2Guests')).toEqual({ made: 4000, left: 0 })
  })

  test('components that cross both ways', async () => {
    expect(await measure('crossings')).toEqual({ made: 3000, left: 0 })
  })
})

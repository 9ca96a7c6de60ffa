import { execFileSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'

// @vue/compat has to be the only Vue, so the built package is run on it in a process of its own.
const run = (mode) =>
  JSON.parse(execFileSync(process.execPath, ['test-vue3/compat-scenario.mjs', mode], { encoding: 'utf8' }))

const ONCE_EACH = [
  'bind',
  'inserted',
  '@hook:mounted',
  'update',
  'mixin beforeDestroy',
  'beforeUnmount',
  '$once',
  'unbind',
  'destroyed',
]

describe('on @vue/compat in Vue 2 mode', () => {
  const traces = run('2')

  test('the old names run without the layer', () => {
    expect(traces.plain.toSorted()).toEqual(ONCE_EACH.toSorted())
  })

  test.each(['plugin', 'wrapped', 'wrapped, plugin', 'Vue.use'])('nothing runs twice: %s', (way) => {
    expect(traces[way].toSorted()).toEqual(ONCE_EACH.toSorted())
    expect(traces[way].filter((entry) => /before/.test(entry))).toEqual([
      'mixin beforeDestroy',
      'beforeUnmount',
    ])
  })
})

test('in Vue 3 mode, where compat drops the old hook names, the plugin runs them once', () => {
  const traces = run('3')
  expect(traces.plain).toEqual(['bind', 'inserted', 'update', 'beforeUnmount', 'unbind'])
  expect(traces.plugin).toEqual(ONCE_EACH.filter((entry) => !/hook|once/.test(entry)))
})

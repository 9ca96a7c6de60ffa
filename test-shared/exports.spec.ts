import * as main from 'vue-lockstep'
import * as testing from 'vue-lockstep/testing'
import { expect, test } from 'vitest'
import { empty, expectWarning, mountChild } from './support'

// A name that leaves this list breaks users' programs.
test('the public exports', () => {
  expect({ main: Object.keys(main).sort(), testing: Object.keys(testing).sort() }).toMatchInlineSnapshot(`
    {
      "main": [
        "LockstepPlugin",
        "defineComponent",
        "defineDirective",
        "formatMigrationReport",
        "getMigrationReport",
        "h",
        "interruptReactive",
        "isVue2",
        "isVue3",
        "onActivated",
        "onBeforeDeactivate",
        "onBeforeDestroy",
        "onBeforeMount",
        "onBeforeUnmount",
        "onBeforeUpdate",
        "onDeactivated",
        "onDestroyed",
        "onErrorCaptured",
        "onMounted",
        "onRemoved",
        "onRenderTracked",
        "onRenderTriggered",
        "onServerPrefetch",
        "onUnmounted",
        "onUpdated",
        "useAttrs",
        "useErrorBoundary",
        "useInterruptReactive",
        "useLifecycleState",
        "useOnMounted",
        "useOnUpdated",
        "useUnmounted",
        "whileActive",
        "whileMounted",
        "withLockstep",
      ],
      "testing": [
        "diffTraces",
        "mount",
        "traceLifecycle",
      ],
    }
  `)
})

test('isVue2 and isVue3 tell the major', () => {
  expect([main.isVue2, main.isVue3]).toEqual([globalThis.suite.major === 2, globalThis.suite.major === 3])
})

test.each([
  ['withLockstep', 'order', (options) => main.withLockstep({}, options)],
  [
    'LockstepPlugin',
    'order, report',
    (options) => mountChild({ render: empty }, { use: [[main.LockstepPlugin, options]] }),
  ],
  [
    'useOnUpdated',
    'debounce',
    (options) => mountChild({ setup: () => (main.useOnUpdated(() => {}, options), empty) }),
  ],
  [
    'useErrorBoundary',
    'onError',
    (options) => mountChild({ setup: () => (main.useErrorBoundary(options), empty) }),
  ],
  ['diffTraces', 'labels', (options) => testing.diffTraces('', '', options)],
  ['mount', 'props, attrs', (options) => testing.mount({ render: empty }, options).unmount()],
  ["mount's global", 'plugins, provide', (global) => testing.mount({ render: empty }, { global }).unmount()],
])('%s warns of an unknown option', (name, known, call) => {
  call({ ordre: 'vue2' })
  expectWarning(new RegExp(`${name} has no option "ordre". Its options are: ${known}`))
})

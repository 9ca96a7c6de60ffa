import * as main from 'vue-lockstep'
import * as testing from 'vue-lockstep/testing'
import { expect, test } from 'vitest'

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
        "interruptReactive",
        "onActivated",
        "onBeforeDestroy",
        "onBeforeMount",
        "onBeforeUnmount",
        "onBeforeUpdate",
        "onDeactivated",
        "onDestroyed",
        "onErrorCaptured",
        "onMounted",
        "onRenderTracked",
        "onRenderTriggered",
        "onServerPrefetch",
        "onUnmounted",
        "onUpdated",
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

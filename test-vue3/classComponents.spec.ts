import { Vue } from 'vue-class-component8'
import { LockstepPlugin, withLockstep } from 'vue-lockstep'
import { expect, test } from 'vitest'
import { createLog, empty, mountChild } from '../test-shared/support'

const log = createLog()

test.each([
  ['under the plugin', (same) => same, [LockstepPlugin]],
  ['wrapped', withLockstep, []],
])("a class runs Vue 2's teardown names, %s", async (_, wrap, use) => {
  class Clock extends Vue {
    beforeDestroy() {
      log.add('beforeDestroy')
    }
  }
  await mountChild(wrap(Object.assign(Clock, { render: empty })), { use }).remove()
  expect(log.take()).toEqual(['beforeDestroy'])
})

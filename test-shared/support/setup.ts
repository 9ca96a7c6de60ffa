import { afterEach, vi } from 'vitest'
import { reset } from './index'
// vitest runs the last `afterEach` first, so what the clean-up below logs is checked too.
import './warnings.setup'

afterEach(() => {
  try {
    reset()
  } finally {
    vi.useRealTimers()
  }
})

// Vue 3 skips a listener that was added in the same millisecond as the event. No user is that fast, but a test is.
const { now } = Date
function waitForNextMillisecond() {
  for (const start = now(); now() === start;);
}
for (const type of ['click', 'mousedown', 'keydown', 'keyup', 'input', 'change', 'submit'])
  globalThis.addEventListener?.(type, waitForNextMillisecond, true)

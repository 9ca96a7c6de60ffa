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

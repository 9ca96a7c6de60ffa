import type { Order } from '../phases'
import { assertOptions, rejectArgument } from '../shared'

/** The options of `withLockstep`. */
export interface LockstepOptions {
  /** Whose lifecycle to follow. The default is `'vue3'`. */
  order?: Order
}

export function readOrder(options: LockstepOptions): Order | undefined {
  assertOptions(options)
  const { order } = options
  if (![undefined, 'vue3', 'vue2', 'native'].includes(order)) {
    rejectArgument('order', "'vue3', 'vue2' or 'native'")
  }
  return order
}

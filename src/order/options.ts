import { check, checkOptions } from '../internals/arguments'
import type { Order } from '../phases'

/** The options of `withLockstep`. */
export interface LockstepOptions {
  /** Whose lifecycle to follow. The default is `'vue3'`. */
  order?: Order
}

export function readOrder(options: LockstepOptions): Order | undefined {
  checkOptions(options)
  const { order } = options
  check([undefined, 'vue3', 'vue2', 'native'].includes(order), 'order', "'vue3', 'vue2' or 'native'")
  return order
}

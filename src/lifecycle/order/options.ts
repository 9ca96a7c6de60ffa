import { check } from '../../internals/arguments'
import type { Order } from '../../internals/phases'

/** The options of `withLockstep`. */
export interface LockstepOptions {
  /** Whose lifecycle to follow. The default is `'vue3'`. */
  order?: Order
}

export function readOrder({ order }: LockstepOptions): Order | undefined {
  check([undefined, 'vue3', 'vue2', 'native'].includes(order), 'order', "'vue3', 'vue2' or 'native'")
  return order
}

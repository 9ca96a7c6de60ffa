import type { Order } from '../phases'
import { check, checkOptions } from '../internals/arguments'

/** The options of `withLockstep`. */
export interface LockstepOptions {
  /** Whose lifecycle to follow. The default is `'vue3'`. */
  order?: Order
}

export const readOrder = (options: LockstepOptions): Order | undefined => {
  checkOptions(options)
  const order = options.order
  check([undefined, 'vue3', 'vue2', 'native'].includes(order), 'order')
  return order
}

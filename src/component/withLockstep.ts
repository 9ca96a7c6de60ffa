import { hasLifecycle, inheritsSetup, wrap, type Definition } from '../adapter'
import { check } from '../internals/arguments'
import type { Order } from '../phases'
import { isObject, warn } from '../internals/utils'
import { readOrder, type LockstepOptions } from '../order/options'

/**
 * Returns a copy of a component, mixin or `Vue.extend` constructor that has the
 * same hook names, hook order and creation order on both majors. Functional and
 * async components have no hooks, and come back as they are.
 */
export const withLockstep = <T extends object>(definition: T, options: LockstepOptions = {}): T =>
  withOrder(definition, readOrder(options))

/** Apart from `withLockstep`, so that a bundle with `defineComponent` alone has no check of options. */
export const withOrder = <T extends object>(definition: T, order?: Order): T => {
  check(isObject(definition), 'definition')
  if (!hasLifecycle(definition as Definition)) return definition
  if (process.env.NODE_ENV !== 'production' && inheritsSetup(definition as Definition)) {
    warn(
      'setup() in a mixin or in extends runs on Vue 2 but never on Vue 3. ' +
        "Move it into a composable, and call that from the component's own setup().",
    )
  }
  return wrap(definition as Definition, order) as T
}

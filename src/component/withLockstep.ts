import { checkDefinition } from '../internals/arguments'
import { chainOf, hasLifecycle, type Definition } from '../internals/definition'
import { isDev, warn } from '../internals/dev'
import { isFunction } from '../internals/utils'
import { readOrder, type LockstepOptions } from '../order'
import { wrapForHotReload } from './hotReload'
import { wrap } from './wrap'

/**
 * Returns a copy of a component, mixin or `Vue.extend` constructor that has the
 * same hook names, hook order and creation order on both majors. Functional and
 * async components have no hooks, and come back as they are.
 */
export function withLockstep<T extends object>(definition: T, options: LockstepOptions = {}): T {
  const order = readOrder(options)
  checkDefinition(definition)
  if (!hasLifecycle(definition as Definition)) return definition
  if (!isDev) return wrap(definition as Definition, order) as T

  warnOfInheritedSetup(definition as Definition)
  return wrapForHotReload(definition as Definition, (latest) => wrap(latest, order)) as T
}

function warnOfInheritedSetup(definition: Definition): void {
  if (
    !isFunction(definition) &&
    chainOf(definition).some((options) => options !== definition && options.setup)
  ) {
    warn(
      'setup() in a mixin or in extends runs on Vue 2 but never on Vue 3. ' +
        "Move it into a composable, and call that from the component's own setup().",
    )
  }
}

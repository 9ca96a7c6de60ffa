import { checkDefinition, checkOptions } from '../../internals/arguments'
import { checkVue } from '../../internals/probes/check'
import {
  chainOf,
  hasLifecycle,
  isVaporComponent,
  optionsOfClass,
  type Definition,
} from '../../internals/definition'
import { isDev, warn } from '../../internals/dev'
import { isFunction } from '../../internals/utils'
import { readOrder, type LockstepOptions } from '../order'
import { BEFORE_CREATE, CREATED, PHASES } from '../../internals/phases'
import { wrapForHotReload } from './hotReload'
import type { TypedOptions } from './types'
import { wrap } from './wrap'

/**
 * Returns a copy of a component, mixin or `Vue.extend` constructor that has the same hook names, hook order and
 * creation order on both majors. Functional and async components have no hooks, and come back as they are.
 *
 * @example
 * const Clock = withLockstep(OldClock, { order: 'vue2' })
 */
export function withLockstep<T extends object, Props = object, PropName extends string = never>(
  definition: TypedOptions<T, Props, PropName>,
  options?: LockstepOptions,
): T
export function withLockstep<T extends object>(definition: T, options?: LockstepOptions): T
export function withLockstep<T extends object>(given: T, options: LockstepOptions = {}): T {
  if (isDev) checkVue()
  checkOptions(options, 'withLockstep', ['order'])
  const order = readOrder(options)
  checkDefinition(given)
  const definition = optionsOfClass(given)
  if (isDev && isVaporComponent(definition)) warnOfOptionsHooks(definition as Definition)
  if (!hasLifecycle(definition as Definition)) return definition
  if (!isDev) return wrap(definition as Definition, order) as T

  warnOfInheritedSetup(definition as Definition)
  return wrapForHotReload(definition as Definition, (latest) => wrap(latest, order)) as T
}

function warnOfOptionsHooks(definition: Definition): void {
  const names = [BEFORE_CREATE, CREATED, ...PHASES].flatMap(({ name, vue2Name }) => [name, vue2Name])
  const found = names.find((name) => chainOf(definition).some((options) => options[name]))
  if (found) warn(`A Vapor component runs no Options hook, such as ${found}. Use setup() and the on* hooks.`)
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

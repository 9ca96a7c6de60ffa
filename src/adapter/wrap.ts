import type { Order } from '../phases'
import { isFunction, toArray } from '../shared'
import { hide } from './hidden'
import { isVue2 } from './major'
import { chainOf, translateNames } from './names'
import type { Constructor, Definition, Hook, Options, Vm } from './types'
import { alignCreation as alignCreation2 } from './vue2/creation'
import { alignOrder as alignOrder2 } from './vue2/order'
import { alignCreation as alignCreation3, interceptSetup } from './vue3/creation'
import { mergeDebugHooks } from './vue3/debug-hooks'
import { alignOrder as alignOrder3 } from './vue3/order'

const alignOrder: (vm: Vm) => void = isVue2 ? alignOrder2 : alignOrder3
const alignCreation: (vm: Vm, current: Hook) => void = isVue2 ? alignCreation2 : alignCreation3

/**
 * False for what has no hooks of its own: a functional component, a Vue 2 async
 * factory, and Vue 3's async wrapper, whose getters a copy would freeze.
 */
export const hasLifecycle = (definition: Definition): boolean =>
  isFunction(definition) ? !!definition.super : !definition.__asyncLoader

/** Whether a mixin or an `extends` of the definition has a `setup`. */
export const inheritsSetup = (definition: Definition): boolean =>
  !isFunction(definition) && chainOf(definition).some((options) => options !== definition && options.setup)

/** A copy of `definition` that follows `order`. A constructor gives a constructor. */
export function wrap(definition: Definition, order?: Order): Definition {
  const beforeCreate = hide(function () {
    alignOrder(this)
    alignCreation(this, beforeCreate)
    if (process.env.NODE_ENV !== 'production' && !isVue2) mergeDebugHooks(this)
  })

  const copy = translateNames(definition)
  // Vue passes over the `extends` of merged options, so those go in as a mixin.
  const wrapped: Options = copy._base ? { mixins: [copy] } : copy
  // `extends` is merged first, so our hook precedes all of the definition's.
  if (wrapped.extends) wrapped.mixins = [wrapped.extends, ...toArray(wrapped.mixins)]
  wrapped.extends = { beforeCreate }
  wrapped.lockstepOrder = order || copy.lockstepOrder || 'vue3'

  if (!isVue2 && wrapped.lockstepOrder === 'vue2') interceptSetup(wrapped, beforeCreate)
  if (!isFunction(definition)) return wrapped
  const constructor: Constructor = definition.options._base!.extend(wrapped)
  Object.setPrototypeOf(constructor.prototype, definition.prototype)
  return constructor
}

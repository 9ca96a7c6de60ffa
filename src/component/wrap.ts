import type { Order } from '../phases'
import { isFunction, toArray } from '../internals/utils'
import { hide } from '../internals/hidden'
import { isVue2 } from '../internals/major'
import { chainOf, translateNames } from '../names/translate'
import type { Definition, Options } from '../internals/types'
import { alignCreation } from '../creation/vue2'
import { alignOrder as alignOrder2 } from '../order/vue2'
import { interceptSetup, warnIfSetupRanFirst } from '../creation/vue3'
import { mergeDebugHooks } from '../names/vue3'
import { alignOrder as alignOrder3 } from '../order/vue3'

/**
 * False for what has no hooks of its own: a functional component, a Vue 2 async
 * factory, and Vue 3's async wrapper, whose getters a copy would freeze.
 */
export const hasLifecycle = (definition: Definition): unknown =>
  isFunction(definition) ? definition.super : !definition.__asyncLoader

/** Whether a mixin or an `extends` of the definition has a `setup`. */
export const inheritsSetup = (definition: Definition): boolean =>
  !isFunction(definition) && chainOf(definition).some((options) => options !== definition && options.setup)

/** A copy of `definition` that follows `order`. A constructor gives a constructor. */
export const wrap = (definition: Definition, order?: Order): Definition => {
  const beforeCreate = hide(function () {
    if (isVue2) {
      alignOrder2(this)
      alignCreation(this, beforeCreate)
    } else {
      alignOrder3(this.$)
      if (process.env.NODE_ENV !== 'production') {
        warnIfSetupRanFirst(this, beforeCreate)
        mergeDebugHooks(this)
      }
    }
  })

  const copy = translateNames(definition)
  const wrapped: Options = {
    ...(!copy._base && copy),
    // Vue 2 passes over the `extends` of merged options, so those go in as a mixin.
    mixins: copy._base ? [copy] : [copy.extends, copy.mixins].flatMap(toArray<Definition>),
    // `extends` is merged first, so our hook precedes all of the definition's.
    extends: { beforeCreate },
    lockstep: order || copy.lockstep || 'vue3',
  }

  // Most definitions have no `beforeCreate` to move, and keep their `setup` as it is.
  if (!isVue2 && wrapped.lockstep === 'vue2' && chainOf(copy).some((options) => options.beforeCreate)) {
    interceptSetup(wrapped, beforeCreate)
  }
  return isFunction(definition) ? copy._base!.extend(wrapped) : wrapped
}

import { BEFORE_UNMOUNT, UNMOUNTED } from '../phases'
import { isFunction, memoize, toArray } from '../internals/utils'
import { isVue2 } from '../internals/major'
import type { Constructor, Definition, Options, Vm } from '../internals/types'

/** Calls `visit` for each phase with two spellings: the running major's, then the other's. */
const forEachPair = (visit: (native: string, foreign: string) => void): void => {
  for (const phase of [BEFORE_UNMOUNT, UNMOUNTED]) {
    if (isVue2) visit(phase.vue2Name, phase.name)
    else visit(phase.name, phase.vue2Name)
  }
}

/**
 * What was passed to `Vue.extend`, as first seen. After later global mixins, Vue 2 writes
 * merged hooks into that object, which would then seem to have both spellings.
 */
export const ownOptions = /* @__PURE__ */ memoize((constructor: Constructor): Options => ({
  ...constructor.extendOptions,
}))

/** Every options object that goes into a definition, in the order in which Vue merges them. */
export const chainOf = (definition?: Definition): Options[] => {
  if (!definition) return []
  // A constructor's `options` keep only the last hook of a name that Vue does not know.
  if (isFunction(definition)) return [definition.super, ownOptions(definition)].flatMap(chainOf)
  // Merged options already hold what their mixins gave.
  if (definition._base) return [definition]
  return [
    ...[definition.extends, definition.mixins].flatMap(toArray<Definition>).flatMap(chainOf),
    definition,
  ]
}

/** The same for an instance, global mixins first. Vue 2 keeps only the merge of those. */
export const fullChain = (vm: Vm): Options[] =>
  (isVue2 ? [vm.$options._base!.options, vm.constructor] : [...vm.$.appContext.mixins, vm.$.type]).flatMap(
    chainOf,
  )

/** Gives `merged`, which Vue made from `chain`, the hooks that it passed over for their name. */
export const mergeForeignHooks = (merged: Options, chain: Options[]): void =>
  forEachPair((native, foreign) => {
    if (chain.some((options) => options[foreign] && !options[native])) {
      merged[native] = [
        ...new Set([...chain, merged].flatMap((options) => options[native] || options[foreign] || [])),
      ]
      // The other name stays only for code that has both, as one of them may call
      // the other through `$options`. @vue/compat would run whatever else is left.
      merged[foreign] = chain.filter((options) => options[foreign] && options[native]).pop()?.[foreign]
    }
  })

/** A copy of `definition`, and of its mixins, with the teardown hooks under the running major's names. */
export const translateNames = (definition: Definition): Options => {
  const copy = { ...(isFunction(definition) ? definition.options : definition) }
  if (isFunction(definition)) mergeForeignHooks(copy, chainOf(definition))
  // Vue 2 caches a definition's constructors here, and the copy needs its own.
  delete copy._Ctor
  forEachPair((native, foreign) => {
    if (copy[foreign] && !copy[native]) {
      copy[native] = toArray(copy[foreign])
      delete copy[foreign]
    }
  })
  copy.extends &&= translateNames(copy.extends)
  copy.mixins &&= copy.mixins.map(translateNames)
  if (process.env.NODE_ENV !== 'production') copy.lockstepSource = definition || {}
  return copy
}

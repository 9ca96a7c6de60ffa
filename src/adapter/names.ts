import { VUE2_NAMES } from '../phases'
import { isFunction, toArray } from '../shared'
import { isVue2 } from './major'
import type { Definition, Options } from './types'

/** Calls `visit` for each phase with two spellings: the running major's, then the other's. */
function forEachPair(visit: (native: string, foreign: string) => void): void {
  for (const phase in VUE2_NAMES) {
    if (isVue2) visit(VUE2_NAMES[phase], phase)
    else visit(phase, VUE2_NAMES[phase])
  }
}

/** Every options object that goes into a definition, in the order in which Vue merges them. */
export function chainOf(definition: Definition | undefined): Options[] {
  if (!definition) return []
  // A constructor's `options` keep only the last hook of a name that Vue does not know.
  if (isFunction(definition)) return [definition.super, definition.extendOptions].flatMap(chainOf)
  // Merged options already hold what their mixins gave.
  const parts = definition._base ? [] : [definition.extends, ...toArray(definition.mixins)]
  return [...parts.flatMap(chainOf), definition]
}

/** Gives `merged`, which Vue made from `chain`, the hooks that it passed over for their name. */
export function mergeForeignHooks(merged: Options, chain: Options[]): Options {
  forEachPair((native, foreign) => {
    if (!chain.some((options) => options[foreign] && !options[native])) return
    const hooks = [...chain, merged].flatMap((options) => options[native] || options[foreign] || [])
    merged[native] = [...new Set(hooks)]
    // The other name stays only for code that has both, as one of them may call
    // the other through `$options`. @vue/compat would run whatever else is left.
    merged[foreign] = chain.filter((options) => options[native] && options[foreign]).pop()?.[foreign]
  })
  return merged
}

/** A copy of `definition`, and of its mixins, with the teardown hooks under the running major's names. */
export function translateNames(definition: Definition): Options {
  const copy = isFunction(definition)
    ? mergeForeignHooks({ ...definition.options }, chainOf(definition))
    : { ...definition }
  // Vue 2 caches a definition's constructors here, and the copy needs its own.
  delete copy._Ctor
  forEachPair((native, foreign) => {
    if (copy[foreign] && !copy[native]) {
      copy[native] = copy[foreign]
      delete copy[foreign]
    }
  })
  if (copy.extends) copy.extends = translateNames(copy.extends)
  if (copy.mixins) copy.mixins = copy.mixins.map(translateNames)
  if (process.env.NODE_ENV !== 'production') copy.lockstepSource = definition
  return copy
}

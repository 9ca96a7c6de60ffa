// Vue 2's `Vue.extend` constructors. Vue 3 has none, and never gets here.
import type { Options } from './definition'
import { memoize } from './utils'

/** What `Vue.extend` returns, or Vue 2 itself. */
export interface Constructor {
  (): void
  options: Options
  extend(options: Options): Constructor
  super?: Constructor
  /** Vue merges `options` anew from these three when a global mixin has been added. */
  extendOptions?: Options
  superOptions?: Options
  sealedOptions?: Options
}

/**
 * What was passed to `Vue.extend`, as first seen. After later global mixins, Vue 2 writes
 * merged hooks into that object, which would then seem to have both spellings.
 */
export const ownOptions = /* @__PURE__ */ memoize((constructor: Constructor): Options => {
  const { extendOptions = {} } = constructor
  return Object.setPrototypeOf({ ...extendOptions }, Object.getPrototypeOf(extendOptions))
})

/**
 * A constructor like `original`, whose merged options go through `adjust`, now and whenever Vue merges
 * them anew. It is a sibling and not a subclass, so that nothing is merged into it a second time.
 */
export function copyConstructor(
  original: Constructor,
  adjust: (merged: Options) => void,
  changes?: Options,
): Constructor {
  const copy = original.extend({})
  copy.super = original.super
  copy.superOptions = original.superOptions
  copy.sealedOptions = original.sealedOptions
  copy.extendOptions = { ...ownOptions(original), ...changes }

  let options: Options
  const setOptions = (merged: Options): void => {
    options = Object.assign(merged, changes)
    adjust(options)
  }
  // The copy's `components` hold the copy under its name, for a component that renders itself.
  setOptions({ ...original.options, components: copy.options.components })
  return Object.defineProperty(copy, 'options', { get: () => options, set: setOptions })
}

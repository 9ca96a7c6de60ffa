// Vue 2's `Vue.extend` constructors. Vue 3 has none, and never gets here.
import { TEARDOWN_PHASES } from './phases'
import type { Constructor, Options } from './options'
import { memoize } from './utils'

export type { Constructor }

/**
 * What was passed to `Vue.extend`, as first seen. After later global mixins, Vue 2 writes
 * merged hooks into that object, which would then seem to have both spellings.
 */
export const ownOptions = /* @__PURE__ */ memoize((constructor: Constructor): Options => {
  const { extendOptions = {} } = constructor
  const options = { ...hooksAmongMethods(constructor), ...extendOptions }
  return Object.setPrototypeOf(options, Object.getPrototypeOf(extendOptions))
})

/** A decorator that makes a constructor of a class copies the class's statics, and so its `name` and its `length`. */
function isFromClass({ name, length, super: parent }: Constructor): boolean {
  return length !== 1 || (!!parent && name !== plainNameBelow(parent.options._base!))
}

const plainNameBelow = /* @__PURE__ */ memoize((base: Constructor): string => base.extend({}).name)

/** Such a decorator knows only Vue 2's hooks, and takes Vue 3's for methods. */
function hooksAmongMethods(constructor: Constructor): Options {
  const given = constructor.extendOptions?.methods as Options | undefined
  const hasHookName = TEARDOWN_PHASES.some(({ name }) => given?.[name])
  const methods = hasHookName && isFromClass(constructor) ? given : undefined
  return Object.fromEntries(
    TEARDOWN_PHASES.flatMap(({ name }) => (methods?.[name] ? [[name, methods[name]]] : [])),
  )
}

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

  // The copy's `components` hold the copy under its name, for a component that renders itself.
  let options: Options = { ...original.options, components: copy.options.components, ...changes }
  let mergedFrom = copy.superOptions
  adjust(options)

  function set(merged: Options): void {
    options = merged
    // A call with other options comes from hot reload, which passes those of the new constructor.
    if (copy.superOptions !== mergedFrom) adjust(merged)
    mergedFrom = copy.superOptions
  }
  return Object.defineProperty(copy, 'options', { get: () => options, set })
}

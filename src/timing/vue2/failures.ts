// Vue 2 calls `provide()`, and the defaults and validators of props and injections, with no error handling. An error
// there breaks off the parent's patch, and leaves Vue unable to observe new state. So these are handled as `data()` is.
import type { Options } from '../../internals/definition'
import { isFunction, memoize, toArray, type Handler } from '../../internals/utils'
import { handleError, mergedOptions } from '../../internals/vue2'
import type { TimedVm } from './types'

/** One entry of `props` or `inject`, as Vue has normalized it. */
interface Declaration {
  type?: unknown
  default?: unknown
  validator?: unknown
}

/** The components that are rendering, the innermost last. A validator has no `this`, so it blames that one. */
const rendering: TimedVm[] = []

/** Runs `patch`, in which `vm` gives props to its children. */
export function asParent<T>(vm: TimedVm, patch: () => T): T {
  rendering.push(vm)
  try {
    return patch()
  } finally {
    rendering.pop()
  }
}

const guard = (given: unknown, fallback?: unknown): Handler =>
  function (this: TimedVm | undefined, ...args) {
    try {
      return (given as Handler).apply(this, args)
    } catch (error) {
      const vm = this?.$options ? this : rendering[rendering.length - 1]
      if (!vm) throw error
      handleError(error, vm, 'component update')
      return fallback
    }
  }

function guardDeclaration(given: Declaration): Declaration {
  const declaration = { ...given }
  // The default of a prop that is a function is its value, and Vue does not call it.
  if (isFunction(given.default) && !toArray(given.type).includes(Function))
    declaration.default = guard(given.default)
  if (given.validator) declaration.validator = guard(given.validator, true)
  return declaration
}

const guardOptions = /* @__PURE__ */ memoize((merged: Options): Options => {
  if (isFunction(merged.provide)) merged.provide = guard(merged.provide)
  for (const name of ['props', 'inject'].filter((each) => merged[each])) {
    const given = merged[name] as Record<PropertyKey, Declaration>
    const entries = Reflect.ownKeys(given).map((key) => [key, guardDeclaration(given[key as string])])
    merged[name] = Object.fromEntries(entries)
  }
  return merged
})

/** Call in `beforeCreate`. */
export const guardCreation = (vm: TimedVm): void => void guardOptions(mergedOptions(vm))

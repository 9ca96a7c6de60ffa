// The methods of an array that would go wrong if they ran on a proxy as they are.
import type { Handler } from '../../../internals/utils'
import { isProxy, toRaw } from './flags'
import { isHostState, trackHostState } from './hostState'
import { batch, untracked } from './source'
import { track, VALUES } from './sources'

type Method = (this: unknown[], ...args: unknown[]) => unknown

const nativeMethod = (list: unknown[], name: string): Handler =>
  (toRaw(list) as unknown as Record<string, Handler>)[name]

/** These read `length` before they write it. Two effects that push would otherwise run each other for ever. */
const resizing = (name: string): Method =>
  function (...args) {
    return untracked(() => batch(() => nativeMethod(this, name).apply(this, args)))
  }

/** An item may be looked for by its proxy or by its raw object. */
const searching = (name: string): Method =>
  function (item, ...rest) {
    const method = nativeMethod(this, name)
    const result = method.call(this, item, ...rest)
    if (result !== -1 && result !== false) return result
    return method.call(toRaw(this), isProxy(item) ? toRaw(item) : item, ...rest)
  }

function createMethods(): Map<unknown, Method> {
  const methods = new Map<unknown, Method>()
  for (const name of ['push', 'pop', 'shift', 'unshift', 'splice']) methods.set(name, resizing(name))
  for (const name of ['includes', 'indexOf', 'lastIndexOf']) methods.set(name, searching(name))
  return methods
}

const METHODS = /* @__PURE__ */ createMethods()

/** What a proxy gives for the array's method `name`. */
export const arrayMethod = (name: string | symbol, native: unknown): unknown => METHODS.get(name) ?? native

/** Depends on all the items of a reactive array, and returns the raw one. Vue's `renderList` reads it so. */
export function shallowReadArray<T>(list: T[]): T[] {
  const raw = toRaw(list)
  if (isHostState(raw)) return trackHostState(raw)
  track(raw, 'iterate', VALUES)
  return raw
}

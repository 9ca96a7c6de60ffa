// A computed value of Vue 3's tells its readers nothing if it is the same object as before. Vue 2's state changes in
// place, by `push` or `Vue.set`, and so those readers must depend on that object themselves.
import type { ComponentPublicInstance } from 'vue-demi'
import { isObject } from '../../internals/utils'

interface Observed {
  __ob__: { dep: { depend(): void } }
}

/** To read `__ob__` from the proxy of a component would give a warning. */
const isObserved = (value: unknown): value is Observed =>
  isObject(value) && !!Object.getOwnPropertyDescriptor(value, '__ob__')

/** What the getter of Vue 2's state does for its value. */
function dependOn(value: unknown, seen?: Set<unknown>): void {
  if (!isObserved(value) || seen?.has(value)) return
  value.__ob__.dep.depend()
  if (!Array.isArray(value)) return
  const lists = (seen ?? new Set()).add(value)
  for (const item of value) dependOn(item, lists)
}

/** `owner` has the accessors of `key`, and is `target` or its prototype. */
function followAccessor(target: object, key: string, owner: object): void {
  const accessors = Object.getOwnPropertyDescriptor(owner, key)
  const read = accessors?.get
  if (!read) return
  function get(): unknown {
    const value: unknown = read!.call(target)
    dependOn(value)
    return value
  }
  Object.defineProperty(target, key, { ...accessors, get })
}

export function followComputedRef<Computed extends object>(computed: Computed): Computed {
  followAccessor(computed, 'value', Object.getPrototypeOf(computed))
  return computed
}

/** A `created` hook. Vue's `applyOptions` has put an accessor for each computed property on `ctx`. */
export function followComputedOptions(this: object): void {
  const { $: instance, $options } = this as ComponentPublicInstance
  const { ctx } = instance as object as { ctx: object }
  for (const name in $options.computed) followAccessor(ctx, name, ctx)
}

// The methods of an array that would go wrong, or track every index, if they ran on a proxy as they are.
import { isArray } from '@vue/shared'
import { isProxy, toRaw } from './flags'
import { handlerOf } from './handler'
import { trackHostState } from './hostState'
import { batch, untracked } from './source'
import { ARRAY_ITERATE_KEY, track } from './sources'

type Method = (this: unknown[], ...args: unknown[]) => unknown

type Wrap = (item: unknown) => unknown

const methodOf = (list: unknown[], name: PropertyKey): Method => Reflect.get(list, name)

/** What `list` hands out for an item of its raw array. A read-only view may lie over a reactive proxy. */
function wrapperOf(list: object): Wrap {
  const handler = handlerOf(list)
  if (!handler) return (item) => item
  const { target, flavor } = handler
  if (!handlerOf(target)) return flavor.wrap
  const wrapInner = wrapperOf(target)
  return (item) => flavor.wrap(wrapInner(item))
}

/** Depends on all the items of a reactive array, and returns the raw one. Vue's `renderList` reads it so. */
export function shallowReadArray<T>(list: T[]): T[] {
  const raw = toRaw(list)
  track(raw, 'iterate', ARRAY_ITERATE_KEY)
  return trackHostState(raw)
}

/** Depends on all the items of a reactive array, and returns a plain array of them as the proxy hands them out. */
export function reactiveReadArray<T>(list: T[]): T[] {
  const handler = handlerOf(list)
  if (!handler) return trackHostState(list)
  const raw = shallowReadArray(list)
  return handler.flavor.isShallow && handler.target === raw ? raw : (raw.map(wrapperOf(list)) as T[])
}

/** These read `length` before they write it. Two effects that push would otherwise run each other for ever. */
const resizing = (name: PropertyKey): Method =>
  function (...args) {
    return untracked(() => batch(() => methodOf(toRaw(this), name).apply(this, args)))
  }

/** An item may be looked for by its proxy or by its raw object. */
const searching = (name: PropertyKey): Method =>
  function (item, ...rest) {
    const raw = shallowReadArray(this)
    const method = methodOf(raw, name)
    const result = method.call(raw, item, ...rest)
    const isMissing = result === -1 || result === false
    return isMissing && isProxy(item) ? method.call(raw, toRaw(item), ...rest) : result
  }

/** These call back for each item. `wrapResult` is for those that return items. */
const visiting = (name: PropertyKey, wrapResult?: (result: unknown, wrap: Wrap) => unknown): Method =>
  function (callback, thisArg) {
    const raw = shallowReadArray(this)
    const wrap = wrapperOf(this)
    const visit = (item: unknown, index: number): unknown =>
      (callback as (...args: unknown[]) => unknown).call(thisArg, wrap(item), index, this)
    // The native method throws for a callback that is no function.
    const result = methodOf(raw, name).call(raw, typeof callback === 'function' ? visit : callback)
    return wrapResult ? wrapResult(result, wrap) : result
  }

const reducing = (name: PropertyKey): Method =>
  function (callback, ...initial) {
    const raw = shallowReadArray(this)
    const wrap = wrapperOf(this)
    // With no initial value, the first total is an item.
    let isTotalAnItem = !initial.length
    const step = (total: unknown, item: unknown, index: number): unknown => {
      const soFar = isTotalAnItem ? wrap(total) : total
      isTotalAnItem = false
      return (callback as (...args: unknown[]) => unknown)(soFar, wrap(item), index, this)
    }
    const result = methodOf(raw, name).call(raw, typeof callback === 'function' ? step : callback, ...initial)
    return isTotalAnItem ? wrap(result) : result
  }

/** These read every item, and leave the array as it is. */
const copying = (name: PropertyKey): Method =>
  function (...args) {
    const items = reactiveReadArray(this)
    const given = name === 'concat' ? args.map((arg) => (isArray(arg) ? reactiveReadArray(arg) : arg)) : args
    return methodOf(items, name).apply(items, given)
  }

const iterating = (name: PropertyKey): Method =>
  function () {
    const raw = shallowReadArray(this)
    const wrap = wrapperOf(this)
    const iterator = methodOf(raw, name).call(raw) as Iterator<unknown>
    const wrapped: Iterator<unknown> = Object.create(Object.getPrototypeOf(iterator))
    wrapped.next = () => {
      const step = iterator.next()
      if (step.done) return step
      if (name === 'entries') (step.value as unknown[])[1] = wrap((step.value as unknown[])[1])
      else step.value = wrap(step.value)
      return step
    }
    return wrapped
  }

interface Replacement {
  method: Method
  /** Whether it also stands in for a subclass's own method. Any other such method runs on the proxy. */
  coversOverrides: boolean
}

function createReplacements(): Map<PropertyKey, Replacement> {
  const replacements = new Map<PropertyKey, Replacement>()
  function add(names: PropertyKey[], create: (name: PropertyKey) => Method, coversOverrides = false): void {
    for (const name of names) replacements.set(name, { method: create(name), coversOverrides })
  }
  add(['push', 'pop', 'shift', 'unshift', 'splice'], resizing, true)
  add(['includes', 'indexOf', 'lastIndexOf'], searching, true)
  add(['every', 'some', 'forEach', 'map', 'findIndex', 'findLastIndex'], visiting)
  add(['find', 'findLast'], (name) => visiting(name, (item, wrap) => wrap(item)))
  add(['filter'], (name) => visiting(name, (items, wrap) => (items as unknown[]).map(wrap)))
  add(['reduce', 'reduceRight'], reducing)
  add(['concat', 'join', 'toReversed', 'toSorted', 'toSpliced'], copying)
  add([Symbol.iterator, 'values', 'entries'], iterating)
  return replacements
}

const REPLACEMENTS = /* @__PURE__ */ createReplacements()

/** What a proxy gives in place of `own`, the array's method `name`, if anything. */
export function arrayMethod(name: string | symbol, own: unknown): Method | undefined {
  const replacement = REPLACEMENTS.get(name)
  if (replacement?.coversOverrides || own === methodOf(Array.prototype, name)) return replacement?.method
}

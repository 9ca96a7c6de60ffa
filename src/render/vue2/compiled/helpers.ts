import { isRef } from '../reactivity/flags'
import { toHandlerKey } from '../shared/names'
import {
  isArray,
  isFunction,
  isMap,
  isPlainObject,
  isRecord,
  isSet,
  isString,
  type Data,
} from '../shared/values'

type RenderItem<Result> = (value: never, key: never, index: never, cached: never) => Result

/** `v-for`. With `v-memo`, each item also gets its vnode of the last render. */
export function renderList<Result>(
  source: unknown,
  renderItem: RenderItem<Result>,
  cache?: unknown[],
  cacheIndex = 0,
): Result[] {
  const render = renderItem as (...args: unknown[]) => Result
  const cached = cache?.[cacheIndex] as Result[] | undefined
  const results: Result[] = []
  const add = (value: unknown, key: unknown, index?: number): void =>
    void results.push(render(value, key, index, cached?.[results.length]))

  if (isArray(source) || isString(source)) {
    for (let index = 0, { length } = source; index < length; index++) add(source[index], index)
  } else if (typeof source === 'number') {
    for (let index = 0; index < source; index++) add(index + 1, index)
  } else if (isRecord(source) && Symbol.iterator in source) {
    for (const value of source as Iterable<unknown>) add(value, results.length)
  } else if (isRecord(source)) {
    Object.keys(source).forEach((key, index) => add(source[key], key, index))
  }
  if (cache) cache[cacheIndex] = results
  return results
}

/** `v-on="listeners"`. On an element, a name with capitals keeps them. */
export function toHandlers(listeners: Data | null | undefined, isOnElement?: boolean): Data {
  const props: Data = {}
  for (const name in listeners)
    props[isOnElement && /[A-Z]/.test(name) ? `on:${name}` : toHandlerKey(name)] = listeners[name]
  return props
}

const describeSymbol = (value: unknown, index: number | string = ''): unknown =>
  typeof value === 'symbol' ? `Symbol(${value.description ?? index})` : value

function toShowable(_key: string, value: unknown): unknown {
  if (isRef(value)) return toShowable('', value.value)
  if (isSet(value)) return { [`Set(${value.size})`]: [...value].map((item) => describeSymbol(item)) }
  if (isMap(value)) {
    const entries = [...value].map(([key, item], index) => [`${describeSymbol(key, index)} =>`, item])
    return { [`Map(${value.size})`]: Object.fromEntries(entries) }
  }
  return isRecord(value) && !isArray(value) && !isPlainObject(value) ? String(value) : describeSymbol(value)
}

/** `{{ value }}`. */
export function toDisplayString(value: unknown): string {
  if (isString(value)) return value
  if (!isRecord(value)) return value == null ? '' : String(value)
  if (isRef(value)) return toDisplayString(value.value)
  const hasOwnText =
    !isArray(value) && isFunction(value.toString) && value.toString !== Object.prototype.toString
  return hasOwnText ? String(value) : JSON.stringify(value, toShowable, 2)
}

import { isArray, isMap, isPlainObject, isObject, isSet } from '@vue/shared'
import { isRef } from './flags'
import { trackHostState } from './hostState'

/** Reads all that `value` holds, down to `depth`, so that the running effect depends on it. */
export function traverse<T>(value: T, depth = Infinity, seen = new Map<object, number>()): T {
  if (!isObject(value) || value.__v_skip || depth <= (seen.get(value) ?? 0)) return value
  seen.set(value, depth)
  for (const member of membersOf(trackHostState(value))) traverse(member, depth - 1, seen)
  return value
}

function membersOf(value: object): Iterable<unknown> {
  if (isRef(value)) return [value.value]
  if (isArray(value)) return value
  if (isSet(value) || isMap(value)) return value.values()
  if (!isPlainObject(value)) return []
  return Reflect.ownKeys(value).flatMap((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key) ? [Reflect.get(value, key)] : [],
  )
}

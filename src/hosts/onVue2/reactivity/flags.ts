// Both majors mark refs and proxies with the same fields, so these also hold for the host's.
import { def, hasOwn, isObject } from '@vue/shared'
import type { Data } from '../../../internals/utils'

export interface Ref<T = unknown> {
  value: T
}

const flagOf = (value: unknown, flag: string): unknown => (value as Data | null | undefined)?.[flag]

export const isRef = <T>(value: Ref<T> | unknown): value is Ref<T> => flagOf(value, '__v_isRef') === true

export const isReadonly = (value: unknown): boolean => !!flagOf(value, '__v_isReadonly')

export const isShallow = (value: unknown): boolean => !!flagOf(value, '__v_isShallow')

export function isReactive(value: unknown): boolean {
  if (isReadonly(value)) return isReactive(flagOf(value, '__v_raw'))
  if (!isObject(value)) return false
  // A Vue 3 instance, which has `__v_skip`, hands out the `__ob__` of its data.
  return !!(value.__v_isReactive || (!value.__v_skip && value.__ob__))
}

export const isProxy = (value: unknown): boolean => !!flagOf(value, '__v_raw') || isReactive(value)

export function toRaw<T>(value: T): T {
  const raw = flagOf(value, '__v_raw')
  return raw ? toRaw(raw as T) : value
}

export function markRaw<T extends object>(value: T): T {
  if (!hasOwn(value, '__v_skip') && Object.isExtensible(value)) def(value, '__v_skip', true)
  return value
}

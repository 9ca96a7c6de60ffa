import { isObject, toRawType } from '@vue/shared'
import { isDev } from '../../../internals/dev'
import { CollectionHandler } from './collections'
import { isReadonly } from './flags'
import type { Flavor } from './handler'
import { isHostState, trackHostState } from './hostState'
import { ObjectHandler } from './objects'
import { sourcesByTarget, sourcesOf } from './sources'
import { warn } from './warn'

export const toReactive = <T>(value: T): T => (isObject(value) ? proxyOf(value, REACTIVE) : value)

export const toReadonly = <T>(value: T): T =>
  isObject(value) ? proxyOf(trackHostState(value), READONLY) : value

const REACTIVE: Flavor = { name: 'reactive', isReadonly: false, isShallow: false, wrap: toReactive }
const READONLY: Flavor = { name: 'readonly', isReadonly: true, isShallow: false, wrap: toReadonly }
const SHALLOW_REACTIVE: Flavor = {
  name: 'shallowReactive',
  isReadonly: false,
  isShallow: true,
  wrap: trackHostState,
}
const SHALLOW_READONLY: Flavor = {
  name: 'shallowReadonly',
  isReadonly: true,
  isShallow: true,
  wrap: trackHostState,
}

function handlerFor(target: object): typeof ObjectHandler | typeof CollectionHandler | undefined {
  const type = toRawType(target)
  if (type === 'Object' || type === 'Array') return ObjectHandler
  return /^(Weak)?(Map|Set)$/.test(type) ? CollectionHandler : undefined
}

function proxyOf<T>(target: T, flavor: Flavor): T {
  if (!isObject(target)) {
    if (isDev) warn(`value cannot be made ${flavor.isReadonly ? 'readonly' : 'reactive'}: ${String(target)}`)
    return target
  }
  if (target.__v_skip) return target
  const existing = sourcesByTarget.get(target)?.proxies[flavor.name]
  if (existing) return existing as T

  // What is reactive already can only gain a read-only view.
  if (target.__v_raw && (!flavor.isReadonly || isReadonly(target))) return target
  if (!flavor.isReadonly && isHostState(target)) return trackHostState(target)
  const Handler = Object.isExtensible(target) && handlerFor(target)
  if (!Handler) return target

  const sources = sourcesOf(target)
  return (sources.proxies[flavor.name] = new Handler(target, sources, flavor).proxy) as T
}

export const reactive = <T extends object>(target: T): T => proxyOf(target, REACTIVE)

export const shallowReactive = <T extends object>(target: T): T => proxyOf(target, SHALLOW_REACTIVE)

export const readonly = <T extends object>(target: T): Readonly<T> => proxyOf(target, READONLY)

export const shallowReadonly = <T extends object>(target: T): Readonly<T> => proxyOf(target, SHALLOW_READONLY)

import { isDev } from '../../../internals/dev'
import { warn } from '../errors/warn'
import { isRecord, tagOf } from '../shared/values'
import { CollectionHandler } from './collections'
import { isReadonly } from './flags'
import { isHostState, trackHostState } from './hostState'
import { ObjectHandler } from './objects'
import { Sources } from './sources'

/** One of the four kinds of proxy. */
export interface Flavor {
  name: 'reactive' | 'shallowReactive' | 'readonly' | 'shallowReadonly'
  isReadonly: boolean
  isShallow: boolean
}

const REACTIVE: Flavor = { name: 'reactive', isReadonly: false, isShallow: false }
const SHALLOW_REACTIVE: Flavor = { name: 'shallowReactive', isReadonly: false, isShallow: true }
const READONLY: Flavor = { name: 'readonly', isReadonly: true, isShallow: false }
const SHALLOW_READONLY: Flavor = { name: 'shallowReadonly', isReadonly: true, isShallow: true }

const known = /* @__PURE__ */ new WeakMap<
  object,
  { sources: Sources } & { [Name in Flavor['name']]?: object }
>()

function handlerFor(target: object): typeof ObjectHandler | typeof CollectionHandler | undefined {
  const tag = tagOf(target)
  if (tag === 'Object' || tag === 'Array') return ObjectHandler
  return /^(Weak)?(Map|Set)$/.test(tag) ? CollectionHandler : undefined
}

function proxyOf<T>(target: T, flavor: Flavor): T {
  if (!isRecord(target)) {
    if (isDev) warn(`value cannot be made ${flavor.isReadonly ? 'readonly' : 'reactive'}: ${String(target)}`)
    return target
  }
  if (target.__v_skip) return target
  let entry = known.get(target)
  const existing = entry?.[flavor.name]
  if (existing) return existing as T

  // What is reactive already can only gain a read-only view.
  if (target.__v_raw && (!flavor.isReadonly || isReadonly(target))) return target
  if (!flavor.isReadonly && isHostState(target)) return trackHostState(target)
  const Handler = Object.isExtensible(target) && handlerFor(target)
  if (!Handler) return target

  if (!entry) known.set(target, (entry = { sources: new Sources(target) }))
  return (entry[flavor.name] = new Handler(target, entry.sources, flavor).proxy) as T
}

export const reactive = <T extends object>(target: T): T => proxyOf(target, REACTIVE)

export const shallowReactive = <T extends object>(target: T): T => proxyOf(target, SHALLOW_REACTIVE)

export const readonly = <T extends object>(target: T): Readonly<T> => proxyOf(target, READONLY)

export const shallowReadonly = <T extends object>(target: T): Readonly<T> => proxyOf(target, SHALLOW_READONLY)

export const toReactive = <T>(value: T): T => (isRecord(value) ? reactive(value) : value)

/** What a proxy of `flavor` hands out for a `value` that its target holds. */
export function wrapValue(value: unknown, flavor: Flavor): unknown {
  if (!isRecord(value)) return value
  return flavor.isShallow
    ? trackHostState(value)
    : proxyOf(flavor.isReadonly ? trackHostState(value) : value, flavor)
}

/** A shallow proxy for an object that nobody else can reach, which spares it the table of known objects. */
export const privateReactive = <T extends object>(target: T, sources: Sources): T =>
  new ObjectHandler(target, sources, SHALLOW_REACTIVE).proxy as T

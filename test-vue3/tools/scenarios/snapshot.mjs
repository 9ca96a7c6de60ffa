// Deep snapshots of objects, which call no getter.
import { types } from 'node:util'

/** Vue's own records: a mounted app's whole tree, and the constructors that `Vue.extend` has made of a component. */
const RECORDS = ['_instance', '_container', '_Ctor']
/** Every function has these. */
const BUILT_IN = ['length', 'name', 'arguments', 'caller']

/** Vue 2's `mergeOptions` makes a registry inherit from the one before, so such inherited members count too. */
function descriptorsOf(object) {
  const parent = Object.getPrototypeOf(object)
  const isRegistry = parent && !('constructor' in parent)
  return { ...(isRegistry && descriptorsOf(parent)), ...Object.getOwnPropertyDescriptors(object) }
}

const pathTo = (path, key) => (typeof key === 'symbol' ? `${path}[${key.description}]` : `${path}.${key}`)

/** A list is compared item by item, a function by identity, and any other object by its members. */
function describe({ value, get, set }) {
  if (Array.isArray(value)) return [...value]
  if (typeof value === 'object' && value) return [types.isProxy(value) ? 'a proxy' : 'an object']
  return [value, get, set]
}

/** Maps each path below `roots` to what is there. An object that has several paths is entered by the shortest. */
export function takeSnapshot(roots) {
  const snapshot = new Map()
  const paths = new Map(Object.entries(roots).map(([path, object]) => [object, path]))
  for (const [object, path] of paths) {
    const descriptors = descriptorsOf(object)
    const isFunction = typeof object === 'function'
    for (const key of Reflect.ownKeys(descriptors)) {
      if (key === 'constructor' || (isFunction ? BUILT_IN : RECORDS).includes(key)) continue
      const { value } = descriptors[key]
      if (key !== 'prototype') snapshot.set(pathTo(path, key), describe(descriptors[key]))
      if (Object(value) === value && !Array.isArray(value) && !paths.has(value))
        paths.set(value, pathTo(path, key))
    }
  }
  for (const key of Reflect.ownKeys(globalThis)) snapshot.set(pathTo('globalThis', key), [])
  return snapshot
}

const isSame = (a, b) => a?.length === b?.length && a.every((item, index) => Object.is(item, b[index]))

/** The paths that were added, changed or removed, without those that lie below another. */
export function changesBetween(before, after) {
  const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
    (path) => !isSame(before.get(path), after.get(path)),
  )
  return changed.filter((path) => !changed.some((other) => path.startsWith(`${other}.`)))
}

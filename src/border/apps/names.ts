// How one major's globals get their names on the other.
import type { Vue2Instance } from '../../hosts'
import { camelize } from '../../internals/names'

/** With the prefix `plus`, `ElButton` becomes `plusElButton`, and `$message` becomes `$plusMessage`. */
export const withPrefix = (prefix: string, name: string): string =>
  prefix ? camelize(name.replace(/^\$?/, `$&${prefix}-`)) : name

/** Defines a getter that an assignment replaces, as it would a plain value. */
export function defineReplaceable(target: object, key: string, get: (this: Vue2Instance) => unknown): void {
  Object.defineProperty(target, key, {
    configurable: true,
    get,
    set(value) {
      Object.defineProperty(this, key, { value, configurable: true, enumerable: true, writable: true })
    },
  })
}

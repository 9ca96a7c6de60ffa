// A component's state, as a spec reads and writes it with Test Utils 2.
import * as vue from 'vue-demi'
import type { Data } from '../../../internals/utils'

const isPlain = (value: unknown): value is Data => Object.prototype.toString.call(value) === '[object Object]'

/** A new object, with what `current` has and `given` lacks. Anything but an object replaces the current value. */
function merged(current: unknown, given: unknown): unknown {
  if (!isPlain(current) || !isPlain(given) || !Object.keys(given).length) return given
  const result: Data = Object.assign(Object.create(Object.getPrototypeOf(current)), current)
  for (const key of Object.keys(given)) result[key] = merged(current[key], given[key])
  return result
}

/** Test Utils 1 writes into the objects that `data` holds, and so a watcher of one of them hears nothing. */
export function writeData(vm: object, data: Data): void {
  for (const key of Object.keys(data)) Reflect.set(vm, key, merged(Reflect.get(vm, key), data[key]))
}

/** Vue 2 keeps the bindings of `<script setup>` off the instance, in `_setupState`. Test Utils 2 has them on `vm`. */
export function exposeSetupState(vm: { _setupState?: Data }): void {
  const state = vm._setupState ?? {}
  const bindings = vue.proxyRefs(state)
  for (const name of Object.keys(state).filter((key) => !(key in vm)))
    Object.defineProperty(vm, name, {
      get: () => bindings[name],
      set: (value) => void (bindings[name] = value),
      configurable: true,
    })
}

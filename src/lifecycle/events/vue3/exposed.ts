// A component that uses `expose` shows others a narrower proxy, which has none of the app's global properties.
import { hide } from '../../../internals/hidden'
import type { Data, Handler } from '../../../internals/utils'
import type { Instance } from '../../../internals/vue3'

const isEventMethod = (key: PropertyKey): key is string => key === '$on' || key === '$once' || key === '$off'

/** Vue's `getComponentPublicInstance` looks each name up in `exposed`. The user's object stays as it is. */
function addEventMethods(instance: Instance & { exposed?: Data | null }): void {
  const { exposed } = instance
  if (!exposed || '$on' in exposed) return
  const proxy = instance.proxy as unknown as Record<string, Handler>
  instance.exposed = new Proxy(exposed, {
    has: (target, key) => isEventMethod(key) || key in target,
    get: (target, key) => (isEventMethod(key) && !(key in target) ? proxy[key] : Reflect.get(target, key)),
  })
}

/** Call in `beforeCreate`. By then `setup` has called `expose`, but Vue applies the option only after `created`. */
export function exposeEventMethods(instance: Instance): void {
  addEventMethods(instance)
  if (instance.type.expose) (instance.bm ||= []).unshift(hide(() => addEventMethods(instance)))
}

// What a plugin of Vue 2's has added to its instances, such as `$message`, for a component of Vue 3.
import type { Vue2Instance } from '../../hosts'
import { isFunction, isObject, type Callback, type Data } from '../../internals/utils'
import { translateValue } from '../fromVue2/translate'

const isPlainObject = (value: unknown): value is Data =>
  isObject(value) && Object.getPrototypeOf(value) === Object.prototype

/** An argument may be a vnode of Vue 3's, or options that hold one. Only those options are copied. */
function translateArgument(vm: Vue2Instance, given: unknown): unknown {
  const translated = translateValue(vm, given)
  if (translated !== given || !isPlainObject(given)) return translated
  let copy: Data | undefined
  // A getter is left alone, so that nobody comes to depend on it.
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(given))) {
    const option = translateValue(vm, value)
    if (!Object.is(option, value)) (copy ??= { ...given })[name] = option
  }
  return copy ?? given
}

/** Calls `method` on `self`. Its members, such as `$message.error`, are kept, and take vnodes too. */
function wrapMethod(vm: Vue2Instance, method: Callback, self: object): Callback {
  return new Proxy(method, {
    apply: (_, __, args) =>
      Reflect.apply(
        method,
        self,
        args.map((each) => translateArgument(vm, each)),
      ),
    get(_, key) {
      const member: unknown = Reflect.get(method, key)
      const isMethod = isFunction(member) && Object.getOwnPropertyDescriptor(method, key)?.writable
      return isMethod ? wrapMethod(vm, member, method) : member
    },
  })
}

export function globalPropertyOf(vm: Vue2Instance, name: string): unknown {
  const value: unknown = Reflect.get(vm, name)
  return isFunction(value) ? wrapMethod(vm, value, vm) : value
}

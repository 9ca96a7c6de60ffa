// What a plugin of Vue 2's has added to its instances, such as `$message`, for a component of Vue 3.
import * as host from '#host'
import type { Vue2Instance, Vue3Instance } from '../../hosts'
import { isFunction, isObject, type Callback, type Data } from '../../internals/utils'
import { translateValue } from '../fromVue2/translate'
import { isForwarded, standInOf } from '../tree/vue3AsVue2'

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

/** The instance of Vue 2 that stands for `receiver`, if that is a component's `this`. */
function standInOfReceiver(receiver: unknown): Vue2Instance | undefined {
  const instance = (receiver as { $?: Vue3Instance } | undefined)?.$
  return instance && standInOf(instance)
}

/** The members of `method`, such as `$message.error`, are kept, and take vnodes too. */
function wrapMethod(vm: Vue2Instance, method: Callback, selfFor: (receiver: unknown) => object): Callback {
  return new Proxy(method, {
    apply: (_, receiver, args) =>
      Reflect.apply(
        method,
        selfFor(receiver),
        args.map((each) => translateArgument(vm, each)),
      ),
    get(_, key) {
      const member: unknown = Reflect.get(method, key)
      const isMethod = isFunction(member) && Object.getOwnPropertyDescriptor(method, key)?.writable
      return isMethod ? wrapMethod(vm, member, () => method) : member
    },
  })
}

/** A method's `this` has the members and the `$refs` of the component that calls it, and all of Vue 2's. */
export function globalPropertyOf(vm: Vue2Instance, name: string): unknown {
  const value: unknown = Reflect.get(isForwarded(vm, name) ? vm.$options._base!.prototype : vm, name, vm)
  return isFunction(value) ? wrapMethod(vm, value, (receiver) => standInOfReceiver(receiver) ?? vm) : value
}

/** Whether `Vue.config.ignoredElements` has the tag `name`. */
export const isIgnoredElement = (name: string): boolean =>
  host
    .prepareVue2()
    .config.ignoredElements.some((each) => (typeof each === 'string' ? each === name : each.test(name)))

// What a plugin of Vue 2's has added to its instances, such as `$message`, for a component of Vue 3.
import * as host from '#host'
import type { Vue2Instance, Vue3Instance } from '../../hosts'
import { isFunction, isObject, memoize, type Callback, type Data } from '../../internals/utils'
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

/** What the instance of Vue 2 has in its own way, and a method means of the component. */
const OF_COMPONENT = ['$attrs', '$data', '$forceUpdate']

/** A method's `this`: the component, with all that only an instance of Vue 2 has. */
const selfFor = /* @__PURE__ */ memoize((instance: Vue3Instance): object => {
  const vm = standInOf(instance)
  const { proxy, ctx, type } = instance
  const { data } = type
  const $options = Object.create(vm.$options)
  for (const [name, value] of Object.entries(type)) if (!(name in $options)) $options[name] = value
  if (data) $options.data = data
  const isOfComponent = (name: string): boolean =>
    OF_COMPONENT.includes(name) || (!(name in vm) && /^[^$_]/.test(name))
  return new Proxy(vm, {
    get(_, name) {
      if (name === '$options') return $options
      // A component warns of a name that it lacks.
      const isThere = typeof name === 'string' && isOfComponent(name) && (name[0] === '$' || name in ctx)
      return isThere ? proxy![name] : Reflect.get(standInOf(instance), name)
    },
    set: (_, name, value) =>
      Reflect.set(typeof name === 'string' && isOfComponent(name) ? proxy! : vm, name, value),
  })
})

function selfOfReceiver(receiver: unknown): object | undefined {
  const instance = (receiver as { $?: Vue3Instance } | undefined)?.$
  return instance?.isVue2Instance ? (receiver as object) : instance && selfFor(instance)
}

/** The members of `method`, such as `$message.error`, are kept, and take vnodes too. */
function wrapMethod(vm: Vue2Instance, method: Callback, selfOf: (receiver: unknown) => object): Callback {
  return new Proxy(method, {
    apply: (_, receiver, args) =>
      Reflect.apply(
        method,
        selfOf(receiver),
        args.map((each) => translateArgument(vm, each)),
      ),
    get(_, key) {
      const member: unknown = Reflect.get(method, key)
      const isMethod = isFunction(member) && Object.getOwnPropertyDescriptor(method, key)?.writable
      return isMethod ? wrapMethod(vm, member, () => method) : member
    },
  })
}

const methodsOf = /* @__PURE__ */ memoize((vm: Vue2Instance) =>
  memoize((method: Callback) => wrapMethod(vm, method, (receiver) => selfOfReceiver(receiver) ?? vm)),
)

export function globalPropertyOf(vm: Vue2Instance, name: string): unknown {
  const value: unknown = Reflect.get(isForwarded(vm, name) ? vm.$options._base!.prototype : vm, name, vm)
  return isFunction(value) ? methodsOf(vm)(value) : value
}

/** Whether `Vue.config.ignoredElements` has the tag `name`. */
export const isIgnoredElement = (name: string): boolean =>
  host
    .prepareVue2()
    .config.ignoredElements.some((each) => (typeof each === 'string' ? each === name : each.test(name)))

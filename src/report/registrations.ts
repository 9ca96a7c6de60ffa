// Who has registered each global component and mixin.
import { sourceOf, type Definition, type Options } from '../internals/definition'
import { isFunction, isObject } from '../internals/utils'
import type { App } from '../internals/vm'
import { declaredOriginOfPlugin } from './dependencies'
import { writtenChain } from './describe'
import { attempt } from './guard'
import { originOfCaller, UNKNOWN, type Origin } from './stack'

export interface Registration {
  caller: Origin
  isByPlugin: boolean
}

interface Registry extends App {
  use(...args: unknown[]): unknown
  component(name: string, definition?: Definition): unknown
}

const registrations = /* @__PURE__ */ new WeakMap<object, Registration>()
/** The plugins whose `install` is running, the innermost first. */
const installing: unknown[] = []

/** A functional component of Vue 2 has no instance that leads to its definition, so it is known by its `render`. */
export function keyOf(definition: Definition): object {
  const { functional, render } = (isFunction(definition) ? (definition.options ?? {}) : definition) as Options
  return functional && isFunction(render) ? render : sourceOf(definition)
}

export const registrationOf = (key: object): Registration | undefined => registrations.get(key)

export const originOfGlobalMixin = (options: Options): Origin => registrationOf(options)?.caller ?? UNKNOWN

/** Whose code is registering something, given the origin that the stack shows. */
export const registrar = (caller: Origin): Origin =>
  installing.map(declaredOriginOfPlugin).find(Boolean) ?? caller

function register(keys: () => object[], caller: Origin): void {
  attempt(() => {
    for (const key of keys())
      registrations.set(key, { caller: registrar(caller), isByPlugin: installing.length > 0 })
  })
}

export function watchRegistrations(app: App): void {
  const registry = app as Registry
  const { use, component, mixin } = registry
  registry.use = function (...args) {
    installing.unshift(args[0])
    try {
      return use.apply(this, args)
    } finally {
      installing.shift()
    }
  }
  registry.component = function (name, definition) {
    if (isObject(definition)) register(() => [keyOf(definition)], originOfCaller())
    return component.call(this, name, definition)
  }
  registry.mixin = function (definition) {
    register(() => writtenChain(definition), originOfCaller())
    return mixin.call(this, definition)
  }
}

// Vue 2's hot reload remembers the constructor of a file's first instance, and calls its `super.extend` with the new options.
import type { Constructor } from '../../../internals/constructor'
import { hooksIn, type Definition, type Options } from '../../../internals/definition'
import { hide } from '../../../internals/hidden'
import { isHotReloadHook } from '../../../internals/tooling'
import { isFunction } from '../../../internals/utils'
import type { Vue2Vm } from '../../../internals/vue2'
import type { Wrap } from './wrap'

const optionsOf = (definition: Definition): Options =>
  isFunction(definition) ? definition.options : definition

export function wrapForHotReload(definition: Definition, wrap: Wrap): Definition {
  const wrapped = wrap(definition)
  if (!hooksIn(optionsOf(definition), 'beforeCreate').some(isHotReloadHook)) return wrapped

  if (isFunction(wrapped)) {
    wrapOnExtend(wrapped, wrap)
    return wrapped
  }
  let isSeen = false
  const findConstructor = hide(function (this: Vue2Vm) {
    if (!isSeen && this.constructor.extendOptions === wrapped) wrapOnExtend(this.constructor, wrap)
    isSeen = true
  })
  wrapped.created = [...hooksIn(wrapped, 'created'), findConstructor]
  return wrapped
}

function wrapOnExtend(constructor: Constructor, wrap: Wrap): void {
  const base = constructor.super!
  const extend = (options: Options): Constructor => base.extend(wrap(options) as Options)
  constructor.super = new Proxy(base, {
    get: (_, key) => (key === 'extend' ? extend : Reflect.get(base, key)),
  })
}

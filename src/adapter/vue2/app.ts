import { translateNames } from '../names'
import type { App } from '../types'

/** Vue 2 keeps only the merge of its global mixins, and of a root's options. They are translated on the way in. */
export const translateGlobals = (Vue: App): void => {
  const { mixin, prototype } = Vue
  const { _init: init } = prototype
  Vue.options = translateNames(Vue.options)

  // Constructors made from now on copy this method, and call it for themselves.
  Vue.mixin = function (definition) {
    return mixin.call(this, translateNames(definition))
  }
  prototype._init = function (options) {
    init.call(this, options?._isComponent ? options : translateNames(options!))
  }
}

import { translateNames } from './translate'
import type { App, Constructor, Definition } from '../internals/types'
import { installHookEvents } from '../events/vue2'

/** For the report: each constructor's global mixins as written. Those from before the plugin are one merge. */
export const addedMixins = /* @__PURE__ */ new WeakMap<Constructor, Definition[]>()

export const prepareVue = (Vue: App): void => {
  // Vue 2 keeps only the merge of its global mixins, and of a root's options. They are translated on the way in.
  const mixin = Vue.mixin
  const init = Vue.prototype._init
  if (process.env.NODE_ENV !== 'production') addedMixins.set(Vue, [Vue.options])
  Vue.options = translateNames(Vue.options)

  // Constructors made from now on copy this method, and call it for themselves.
  Vue.mixin = function (definition) {
    if (process.env.NODE_ENV !== 'production')
      addedMixins.set(this, [...(addedMixins.get(this) || []), definition])
    return mixin.call(this, translateNames(definition))
  }
  Vue.prototype._init = function (options) {
    init.call(this, options?._isComponent ? options : translateNames(options!))
  }
  installHookEvents(Vue)
}

// The methods, the data and the computed properties of Vue 2's global mixins, in a component of Vue 3. They belong to
// the instance of Vue 2 that stands for the component, which is made when one of them is first used.
import * as host from '#host'
import { propNamesIn } from '../../dialects'
import type { Vue2Constructor, Vue3Instance } from '../../hosts'
import type { Options } from '../../internals/definition'
import { isDev } from '../../internals/dev'
import { forwardProperty } from '../../internals/override'
import { memoize } from '../../internals/utils'
import { warnOfPluginOptions } from '../tree/pluginOptions'
import { standInOf, vue2ParentOf } from '../tree/vue3AsVue2'

/** `Vue.mixin` replaces these options. Only an instance tells the keys of `data`. */
const membersIn = /* @__PURE__ */ memoize(({ methods, computed, data, _base }: Options): string[] => {
  const state = data ? host.runVue2(() => new (_base as Vue2Constructor)({ isBorder: true })._data) : {}
  return Object.keys({ ...Object(methods), ...Object(computed), ...state })
})

function ownNamesOf({ proxy }: Vue3Instance): string[] {
  const options = proxy!.$options as Options
  const { methods, computed, inject } = options
  return [
    ...propNamesIn(options),
    ...Object.keys({ ...Object(methods), ...Object(computed), ...Object(inject) }),
  ]
}

/** Call before the options of `instance` are applied. Vue 3 looks in `ctx` last, so its `setup` and its `data` win too. */
export function shareGlobalMixins(instance: Vue3Instance, Vue: Vue2Constructor): void {
  if (instance.type.isBorder) return
  if (isDev) warnOfPluginOptions(instance.type, () => vue2ParentOf(instance))
  const members = membersIn(Vue.options)
  const own = members.length ? ownNamesOf(instance) : []
  for (const name of members)
    if (!own.includes(name)) forwardProperty(instance.ctx, name, () => standInOf(instance), false)
}

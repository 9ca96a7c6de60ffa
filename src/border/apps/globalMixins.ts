// The methods, the data and the computed properties of Vue 2's global mixins, in a component of Vue 3. They belong to
// the instance of Vue 2 that stands for the component, which is made when one of them is first used.
import * as host from '#host'
import * as vue3 from '#vue3'
import { propNamesIn } from '../../dialects'
import { isMoved, type Vue2Constructor, type Vue3Instance } from '../../hosts'
import type { Options } from '../../internals/definition'
import { isDev } from '../../internals/dev'
import { forwardProperty } from '../../internals/override'
import { memoize } from '../../internals/utils'
import type { Hook } from '../../internals/vm'
import { warnOfPluginOptions } from '../tree/pluginOptions'
import { standInOf, vue2ParentOf } from '../tree/vue3AsVue2'

/** A plugin's getter, such as `$bvModal`, gives each instance a value of its own. The router's are the same for all. */
function gettersOn(prototype: object): string[] {
  const getters = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
    ([, { get, set }]) => get && !set,
  )
  return getters
    .map(([name]) => name)
    .filter((name) => !/^\$(route|router|data|props|isServer|ssrContext)$/.test(name))
}

/** `Vue.mixin` replaces these options. Only an instance tells the keys of `data`. */
const membersIn = /* @__PURE__ */ memoize(({ methods, computed, inject, data, _base }: Options): string[] => {
  const Vue = _base as Vue2Constructor
  const state = data ? host.runVue2(() => new Vue({ isBorder: true })._data) : {}
  const members = { ...Object(methods), ...Object(computed), ...Object(inject), ...state }
  return [...Object.keys(members), ...gettersOn(host.prepareVue2().prototype)]
})

function ownNamesOf({ proxy, appContext }: Vue3Instance): string[] {
  const options = proxy!.$options as Options
  const { methods, computed, inject } = options
  return [
    ...propNamesIn(options),
    // What the app has itself wins. What `shareVue2` has added there is a getter.
    ...Object.entries(Object.getOwnPropertyDescriptors(appContext.config.globalProperties)).flatMap(
      ([name, { get }]) => (get ? [] : name),
    ),
    ...Object.keys({ ...Object(methods), ...Object(computed), ...Object(inject) }),
  ]
}

/** Those of `members` that a component lacks. They are worked out for its first instance. */
const sharedWith = /* @__PURE__ */ memoize((members: string[]) => {
  const byType = new WeakMap<object, string[]>()
  return (instance: Vue3Instance): string[] => {
    if (!byType.has(instance.type)) {
      const own = ownNamesOf(instance)
      byType.set(
        instance.type,
        members.filter((name) => !own.includes(name)),
      )
    }
    return byType.get(instance.type)!
  }
})

function inspect(instance: Vue3Instance, Vue: Vue2Constructor): void {
  warnOfPluginOptions(instance, () => vue2ParentOf(instance))
  // The report's global mixin has this option.
  const inspectMoved = Vue.options.inspectMoved as Hook | undefined
  if (inspectMoved && isMoved(instance))
    vue3.onBeforeMount(() => inspectMoved.call(instance.proxy), instance as never)
}

/** Call before the options of `instance` are applied. Vue 3 looks in `ctx` last, so its `setup` and its `data` win too. */
export function shareGlobalMixins(instance: Vue3Instance, Vue: Vue2Constructor): void {
  if (instance.type.isBorder) return
  if (isDev) inspect(instance, Vue)
  const members = membersIn(Vue.options)
  for (const name of members.length ? sharedWith(members)(instance) : [])
    forwardProperty(instance.ctx, name, () => standInOf(instance), false)
}

// A plugin of Vue 2's reads options from instances of Vue 2. Of a Vue 3 component's options, those get only
// its messages, and at the root of an island what ../router/pageOptions.ts passes on.
import type { Vue2Constructor, Vue2Instance, Vue2VNode, Vue3Instance, Vue3Type } from '../../hosts'
import { chainOf, type Options } from '../../internals/definition'
import { warn } from '../../internals/dev'
import { isBuiltInOption } from '../../internals/optionNames'
import { isFunction, noop } from '../../internals/utils'
import { callHook } from '../../internals/vue2'

export const writtenOptions = (type: object): Options =>
  isFunction(type) && !('cid' in type)
    ? { ...(type as object) }
    : Object.assign({}, ...chainOf(type as Options))

/** They are plain data, so a plugin may read them before the component exists. `__i18n` comes from a custom block. */
export function messageOptions(type: Vue3Type): Options {
  const { i18n, __i18n } = writtenOptions(type)
  return i18n || __i18n ? { i18n: i18n ?? {}, __i18n } : {}
}

/** The options for which the border stands in for a plugin. See ../nuxt/. */
export const servedOptions: string[] = []

export const isCustomOption = (name: string): boolean =>
  !isBuiltInOption(name) && !servedOptions.includes(name)

/** Those of the options `names` that a global mixin reads while an instance of Vue 2 is created and mounted. */
function optionsReadByPlugins(names: string[], parent: Vue2Instance): string[] {
  const read = new Set<string>()
  const Vue: Vue2Constructor = parent.$options._base!
  const Probe = Vue.extend({ isBorder: true, render: noop })
  for (const name of names) Object.defineProperty(Probe.options, name, { get: () => void read.add(name) })
  const placeholder: Vue2VNode = { data: {}, componentOptions: { Ctor: Probe } }
  const vm = new Probe({ _isComponent: true, _parentVnode: placeholder, parent })
  if (typeof document !== 'undefined' && !vm.$isServer) callHook(vm.$mount(), 'mounted')
  vm.$destroy()
  return [...read]
}

const checked = /* @__PURE__ */ new WeakSet<Vue3Type>()

/** Call in development. */
export function warnOfPluginOptions({ type, parent: above }: Vue3Instance, parent: () => Vue2Instance): void {
  if (checked.has(type)) return
  checked.add(type)
  const written = writtenOptions(type)
  const names = Object.keys(written).filter(
    (name) => isCustomOption(name) && above?.islandVm?.$options[name] !== written[name],
  )
  for (const name of names.length ? optionsReadByPlugins(names, parent()) : [])
    warn(
      `<${type.name ?? type.__name ?? type.__file ?? 'Anonymous'}> is a Vue 3 component, so the plugin of Vue 2's that reads its option ${name} ` +
        "does not see it. Use the plugin's version for Vue 3, or keep the option in a Vue 2 component.",
    )
}

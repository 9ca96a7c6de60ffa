// Gives a Vue 3 app's templates what is registered on Vue 2, and gives the guests the app's router.
import * as host from '#host'
import type { App, AppContext, ComponentPublicInstance } from '@vue/runtime-core'
import { findAsset } from '../../dialects'
import type { Vue2Constructor, Vue2Instance } from '../../hosts'
import { hide } from '../../internals/hidden'
import { hyphenate } from '../../internals/names'
import { memoize, noop } from '../../internals/utils'
import { directiveForVue3, isVue2Directive } from '../directives/forVue3'
import { fromVue2, withTag } from '../fromVue2'
import { createAppRoot, type AppRoot } from './appRoot'
import { globalPropertyOf } from './globalProperties'
import { RouterLink } from './routerLink'
import { sharedApps } from './sharedApps'

/** A view of the app's `registry` that falls back on Vue 2's, so that what a kit registers later is found too. */
function withFallback<Registry extends object>(
  registry: Registry,
  find: (name: string) => unknown,
): Registry {
  const isOwn = (name: string): boolean => !!findAsset(registry, name, { inAnySpelling: true })
  return new Proxy(registry, {
    get: (_, name) =>
      Reflect.get(registry, name) ?? (typeof name === 'string' && !isOwn(name) ? find(name) : undefined),
  })
}

function shareAssets(context: AppContext, Vue: Vue2Constructor): void {
  context.components = withFallback(context.components, (name) => {
    const component = findAsset(Vue.options.components, name)
    const isKit = component && !/^(transition(-group)?|keep-alive|router-link)$/.test(hyphenate(name))
    return isKit ? withTag(fromVue2(component), name) : undefined
  })
  context.directives = withFallback(context.directives, (name) => {
    const directive = findAsset(Vue.options.directives, name)
    return directive && directiveForVue3(directive, name)
  })
}

const withVue2Directives = /* @__PURE__ */ memoize((directives: Record<string, object>): object => {
  const names = Object.keys(directives).filter((name) => isVue2Directive(directives[name]))
  const adapted = names.map((name) => [name, directiveForVue3(directives[name], hyphenate(name))])
  return names.length ? { ...directives, ...Object.fromEntries(adapted) } : directives
})

/** Vue 3 takes a component's own directives from its options only if the instance has none. It may set those later. */
function adaptOwnDirectives(this: object): void {
  const { $: instance, $options } = this as ComponentPublicInstance
  const { directives } = $options
  if (!directives) return
  const value = withVue2Directives(directives as Record<string, object>)
  if (value !== directives) Object.defineProperty(instance, 'directives', { get: () => value, set: noop })
}

/** The members of every instance of Vue 2. */
const OWN_MEMBERS =
  /^\$(el|data|props|options|parent|root|children|refs|slots|scopedSlots|vnode|attrs|listeners|isServer|ssrContext|watch|set|delete|on|once|off|emit|mount|forceUpdate|nextTick|destroy|router|route)$/

/** Plugins put these on the prototype, or on the root instance. */
function shareProperties(
  { config: { globalProperties } }: AppContext,
  Vue: Vue2Constructor,
  root: Vue2Instance,
): void {
  for (const name of [Vue.prototype, root].flatMap(Object.getOwnPropertyNames)) {
    if (name[0] !== '$' || OWN_MEMBERS.test(name) || name in globalProperties) continue
    Object.defineProperty(globalProperties, name, {
      configurable: true,
      enumerable: true,
      get: () => globalPropertyOf(root, name),
      set: (value) => Object.defineProperty(globalProperties, name, { value, writable: true }),
    })
  }
}

/** Does nothing where Vue 2 has a router of its own. */
function shareRouter(Vue: Vue2Constructor): void {
  if ('$router' in Vue.prototype) return
  for (const name of ['$router', '$route']) {
    Object.defineProperty(Vue.prototype, name, {
      configurable: true,
      get(this: Vue2Instance) {
        return (this.$root as AppRoot | undefined)?._appContext?.config.globalProperties[name]
      },
    })
  }
  Vue.component('RouterLink', RouterLink)
}

export function shareVue2(app: App, rootOptions: object): Vue2Instance {
  const Vue = host.prepareVue2()
  const { _context: context } = app
  sharedApps.unshift(context)
  shareRouter(Vue)
  const root = createAppRoot(context, rootOptions)
  Object.assign(Object(context).provides, root._provided)
  shareAssets(context, Vue)
  context.mixins.push({ created: hide(adaptOwnDirectives) } as object)
  shareProperties(context, Vue, root)
  return root
}

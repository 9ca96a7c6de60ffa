// Gives a Vue 3 app's templates what is registered on Vue 2, and gives the guests the app's router.
import * as host from '#host'
import type { App, AppContext, ComponentPublicInstance } from '@vue/runtime-core'
import { findAsset, isRouter3, routerViewOf } from '../../dialects'
import type { Vue2Constructor, Vue2Instance, Vue3Instance } from '../../hosts'
import type { Options } from '../../internals/definition'
import { hide } from '../../internals/hidden'
import { hyphenate } from '../../internals/names'
import { memoize, noop } from '../../internals/utils'
import { directiveForVue3, isVue2Directive } from '../directives/forVue3'
import { fromVue2, withTag } from '../fromVue2'
import { routerForVue2 } from '../router/forVue2'
import { LinkForVue2 } from '../router/linkForVue2'
import { LinkForVue3 } from '../router/linkForVue3'
import { appRootOf, createAppRoot, mountBeside, type AppRoot } from './appRoot'
import { shareGlobalMixins } from './globalMixins'
import { globalPropertyOf, isIgnoredElement } from './globalProperties'
import { defineReplaceable } from './names'
import { joinRoots } from './joinRoots'
import { appsOfShareApp, namesFromApps, sharedApps } from './sharedApps'
import { adoptMixins } from './sharedMixins'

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
    if (isKit) return withTag(fromVue2(component), name)
    // Vue 3 makes an element of a tag that resolves to a string.
    return isIgnoredElement(name) ? name : undefined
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

function shareMixins(context: AppContext, Vue: Vue2Constructor, root: Vue2Instance): void {
  function beforeCreate(this: object): void {
    const instance = (this as { $: Vue3Instance }).$
    if (!instance.parent) {
      mountBeside(instance, root)
      joinRoots(instance, root)
    }
    shareGlobalMixins(instance, Vue)
  }
  context.mixins.push({ beforeCreate: hide(beforeCreate), created: hide(adaptOwnDirectives) } as object)

  // Vue's `normalizePropsOptions` asks this cache for a component before any of its options has been read.
  const { propsCache } = context as AppContext & { propsCache: WeakMap<Options, unknown> }
  const { get } = propsCache
  propsCache.get = (component) => get.call(propsCache, component) ?? adoptMixins(component)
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
  const ofRoot = Object.getOwnPropertyNames(root).filter((name) => name[0] === '$')
  for (const name of [...Object.getOwnPropertyNames(Vue.prototype), ...ofRoot]) {
    if (/^(_|constructor$)/.test(name) || OWN_MEMBERS.test(name) || name in globalProperties) continue
    // An earlier call has made this one lead back to the app.
    if (namesFromApps.has(name) && !Object.keys(root).includes(name)) continue
    Object.defineProperty(globalProperties, name, {
      configurable: true,
      enumerable: true,
      get: () => globalPropertyOf(root, name),
      set: (value) => Object.defineProperty(globalProperties, name, { value, writable: true }),
    })
  }
}

/** A plugin of Vue 2's that sets `name` on an instance takes its place. */
function shareFromApp(Vue: Vue2Constructor, name: string, adapt = (value: never): unknown => value): void {
  namesFromApps.add(name)
  defineReplaceable(Vue.prototype, name, function () {
    const value: unknown = (this.$root as AppRoot | undefined)?._appContext?.config.globalProperties[name]
    return value && adapt(value as never)
  })
}

/** Does nothing where Vue 2 has a router of its own. */
function shareRouter(Vue: Vue2Constructor): void {
  if ('$router' in Vue.prototype) return
  shareFromApp(Vue, '$router', routerForVue2)
  shareFromApp(Vue, '$route')
  Vue.component('RouterLink', LinkForVue2)
}

/** Gives the app's templates the Vue Router 3 of `root`, as Vue Router 4. */
function shareRouter3({ config: { globalProperties }, components }: AppContext, root: Vue2Instance): void {
  if (!isRouter3(root.$router) || Reflect.has(globalProperties, '$router')) return
  Object.assign(globalProperties, { $router: routerViewOf(root.$router) })
  Object.defineProperty(globalProperties, '$route', {
    enumerable: true,
    get: () => Reflect.get(root, '$route'),
  })
  components.RouterLink = LinkForVue3 as object
}

/** The root and the app inject each other's values, and those of any app that `shareApp` has been given. */
function shareProvides(context: AppContext, root: Vue2Instance): void {
  for (const { provides } of appsOfShareApp)
    Object.assign(context.provides, provides, { ...context.provides })
  root._provided = Object.assign(context.provides, root._provided)
}

export function shareVue2(app: App, rootOptions: object): Vue2Instance {
  const Vue = host.prepareVue2()
  const { _context: context } = app
  // A server makes an app for each request, and never unmounts it.
  if (typeof document !== 'undefined') sharedApps.unshift(context)
  shareRouter(Vue)
  const root = createAppRoot(context, rootOptions)
  shareProvides(context, root)
  shareRouter3(context, root)
  shareAssets(context, Vue)
  shareMixins(context, Vue, root)
  shareProperties(context, Vue, root)
  if (!('$store' in Vue.prototype)) shareFromApp(Vue, '$store')
  // An app has this once it is mounted.
  return app._container ? appRootOf(context) : root
}

// Gives a Vue 3 app's templates what is registered on Vue 2, and gives the guests the app's router.
import * as host from '#host'
import type { App, AppContext } from '@vue/runtime-core'
import { findAsset } from '../../dialects'
import type { Vue2Constructor, Vue2Instance } from '../../hosts'
import { hyphenate } from '../../internals/names'
import { isFunction, memoize, type Data } from '../../internals/utils'
import { createDirectiveForVue3 } from '../directives/forVue3'
import { fromVue2 } from '../fromVue2'
import { createAppRoot, type AppRoot } from './appRoot'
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

function shareAssets(context: AppContext, Vue: Vue2Constructor, root: Vue2Instance): void {
  context.components = withFallback(context.components, (name) => {
    const component = findAsset(Vue.options.components, name)
    const isKit = component && !/^(transition(-group)?|keep-alive|router-link)$/.test(hyphenate(name))
    return isKit ? fromVue2(component) : undefined
  })
  const adapted = memoize((): Data => ({}))
  context.directives = withFallback(context.directives, (name) => {
    const directive = findAsset(Vue.options.directives, name)
    return directive && (adapted(directive)[name] ??= createDirectiveForVue3(directive, name, root))
  })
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
      // A method needs the root as its `this`. One that has members, as `$message.error` is, keeps them.
      get() {
        const value: unknown = Reflect.get(root, name)
        return isFunction(value)
          ? new Proxy(value, { apply: (method, _, args) => Reflect.apply(method, root, args) })
          : value
      },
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
  shareAssets(context, Vue, root)
  shareProperties(context, Vue, root)
  return root
}

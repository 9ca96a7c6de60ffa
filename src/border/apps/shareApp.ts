// Gives the host's templates what is registered on an app of Vue 3's.
import * as host from '#host'
import type { App, AppContext } from '@vue/runtime-core'
import { findAsset } from '../../dialects'
import type { Vue2Constructor, Vue2Instance } from '../../hosts'
import type { Options } from '../../internals/definition'
import { isDev, warn } from '../../internals/dev'
import { hide } from '../../internals/hidden'
import { camelize, capitalize } from '../../internals/names'
import { memoize, type Data, type Handler } from '../../internals/utils'
import { directiveForVue2, isVue3Directive } from '../directives/forVue2'
import { fromVue3 } from '../fromVue3'
import type { AppRoot } from './appRoot'
import { defineReplaceable, withPrefix } from './names'
import { appsOfShareApp, namesFromApps, sharedApps } from './sharedApps'

/** The far end of the chain of provided values of each of the host's roots. */
const sharedProvides = (): object =>
  new Proxy(Object.create(null), {
    has: (_, key) => sharedApps.some(({ provides }) => key in provides),
    get: (_, key) => sharedApps.find(({ provides }) => key in provides)?.provides[key],
  })

/** Undefined if none of the directives that a component registers itself is Vue 3's. */
const withVue3Directives = /* @__PURE__ */ memoize(
  (directives: Record<string, object>): object | undefined => {
    const names = Object.keys(directives).filter((name) => isVue3Directive(directives[name]))
    const adapted = Object.fromEntries(names.map((name) => [name, directiveForVue2(directives[name])]))
    return names.length ? Object.assign(Object.create(directives), adapted) : undefined
  },
)

function prepareInstance(this: Vue2Instance): void {
  if (!this.$parent) Object.setPrototypeOf(this._provided, sharedProvides())
  const directives = withVue3Directives(this.$options.directives as Record<string, object>)
  if (directives) (this.$options as Options).directives = directives as never
}

/** One app's registrations on the host. Nothing is wrapped until a template asks for it. */
class Sharing {
  /** The names that the host has already, since the last warning. */
  private readonly clashes: string[] = []
  private readonly shared = new Set<string>()

  constructor(
    private readonly app: App,
    private readonly prefix: string,
    /** Whether the components of Vue 2 are inside the app. A server has many such apps at once. */
    private readonly isOwnApp = false,
  ) {}

  start(): void {
    const context: AppContext = this.app._context
    const { config } = context
    context.components = this.follow(context.components, (name) => this.shareComponent(name))
    context.directives = this.follow(context.directives, (name) => this.shareDirective(name))
    config.globalProperties = this.follow(config.globalProperties, (name) => this.shareGlobalProperty(name))
    context.mixins = this.follow(context.mixins, (index) =>
      this.shareMixin(context.mixins[+index] as Options),
    )
    this.warnOfClashes()
  }

  /** Shares each entry of `registry`, and returns a view of it that also shares what is added later. */
  private follow<Registry extends object>(registry: Registry, share: (name: string) => void): Registry {
    Object.keys(registry).forEach(share)
    return new Proxy(registry, {
      defineProperty: (target, name, descriptor) => {
        const isNew = typeof name === 'string' && !(name in target)
        const isDefined = Reflect.defineProperty(target, name, descriptor)
        if (isNew) share(name)
        // A plugin registers many names in one go.
        if (this.clashes.length) queueMicrotask(() => this.warnOfClashes())
        return isDefined
      },
    })
  }

  private shareComponent(name: string): void {
    const { app } = this
    const wrap = memoize((component: object) => fromVue3(component, this.isOwnApp ? undefined : app._context))
    this.shareAsset('components', name, `<${name}>`, () => wrap(app.component(name)!))
  }

  private shareDirective(name: string): void {
    this.shareAsset('directives', name, `v-${name}`, () => directiveForVue2(this.app.directive(name)!))
  }

  /** The host finds a name in Pascal case under any spelling. */
  private shareAsset(
    kind: 'components' | 'directives',
    given: string,
    label: string,
    get: () => unknown,
  ): void {
    const registry = host.prepareVue2().options[kind] as Data
    const name = capitalize(camelize(withPrefix(this.prefix, given)))
    if (this.shared.has(kind + name)) return
    this.shared.add(kind + name)
    if (findAsset(registry, name, { inAnySpelling: true })) this.clashes.push(label)
    else defineReplaceable(registry, name, get)
  }

  private shareGlobalProperty(name: string): void {
    const { app, isOwnApp } = this
    if (isOwnApp && !(name in host.prepareVue2().prototype)) namesFromApps.add(name)
    this.shareProperty(name, function () {
      const around = isOwnApp ? (this.$root as AppRoot | undefined)?._appContext : undefined
      return (around ?? app).config.globalProperties[name]
    })
  }

  private shareProperty(given: string, get: (this: Vue2Instance) => unknown): void {
    const { prototype } = host.prepareVue2()
    const name = withPrefix(this.prefix, given)
    // `LockstepPlugin` gives the app these, which are Vue 2's own.
    if (/^\$(on|once|off)$/.test(given)) return
    if (name in prototype) this.clashes.push(name)
    else defineReplaceable(prototype, name, get)
  }

  /** Some kits add their `$` properties through a global mixin. Its hooks are not run on the host. */
  private shareMixin({ computed, methods }: Options): void {
    const globalsIn = (members: unknown): [string, Handler][] =>
      Object.entries(Object(members) as Record<string, Handler>).filter(
        ([name, member]) => name[0] === '$' && typeof member === 'function',
      )
    for (const [name, getter] of globalsIn(computed)) this.shareProperty(name, getter)
    for (const [name, method] of globalsIn(methods))
      this.shareProperty(name, function () {
        return method.bind(this)
      })
  }

  private warnOfClashes(): void {
    const clashes = this.clashes.splice(0)
    if (isDev && clashes.length && !this.isOwnApp)
      warn(
        `shareApp left out these names, which the host has already: ${clashes.join(', ')}. ` +
          "To use both, give the app's names a prefix: shareApp(app, { prefix: 'plus' }).",
      )
  }
}

const prepareInstances = /* @__PURE__ */ memoize((Vue: Vue2Constructor): true => {
  Vue.mixin({ beforeCreate: hide(prepareInstance) })
  return true
})

export function shareApp(app: App, prefix: string): void {
  if (sharedApps.includes(app._context) && !prefix) return
  prepareInstances(host.prepareVue2())
  sharedApps.unshift(app._context)
  appsOfShareApp.unshift(app._context)
  new Sharing(app, prefix).start()
}

/** Gives the old files of a Vue 3 app what that app registers, such as the successor of a plugin. Call after `shareVue2`. */
export function shareOwnApp(app: App): void {
  prepareInstances(host.prepareVue2())
  new Sharing(app, '', true).start()
}

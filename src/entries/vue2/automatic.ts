// With the bundler option `vue2` in a Vue 3 app, a file uses a component of the other major with no wrapper. The
// modules in ../replacements/, which such files get for their imports, call these functions.
import type { App } from '@vue/runtime-core'
import * as vue from 'vue-demi'
import * as border from '../../border'
import { shareComposables } from '../../hosts/onVue3/composables'
import { expectIslands } from '../../hosts/onVue3/postJobs'
import { prepareVue2 } from '../../hosts/onVue3/prepare'
import type { Vue2Constructor, Vue2Instance } from '../../hosts'
import { isDev } from '../../internals/dev'
import { movedComponents } from '../../internals/moved'
import { isFunction, isObject, memoize, type Data, type Handler } from '../../internals/utils'
import { checkSharing, checkToHost, type ShareAppOptions } from '../vue/arguments'
import { fromVue2, onShared } from './vue3'

export { isVue2Innermost, withVue2Timing } from '../../hosts/onVue3/composables'
export { followComputedRef } from '../../hosts/onVue3/computed'
export { callVue3Slot as runInVue3 } from '../../hosts/onVue3/reactivity'

/** Those components of Vue 3 that have no mark from the build, with the app that `toHost` was given for each. */
const ofVue3 = /* @__PURE__ */ new WeakMap<object, App | undefined>()

const typeOf = /* @__PURE__ */ memoize((component: Data): object => {
  if (isDev && component.__vueMajor === 3) movedComponents().add(component)
  if (!ofVue3.has(component) && border.isForVue2(component)) return fromVue2(component, [])
  // What `toHost` has given to an old file.
  return component.__runtime ? (component.__vccOpts as object) : component
})

/** What Vue 3 is to use for `type`, which may have come out of reactive state. */
export function typeForVue3(type: unknown): unknown {
  if (!isObject(type)) return type
  const component = vue.toRaw(type) as Data
  const found = typeOf(component)
  return found === component ? type : found
}

export function fromHost(component: Data, native: string[]): object {
  return native.length && border.isForVue2(component) ? fromVue2(component, native) : component
}

/** `toHost` as old files know it from 2.7. */
export function toHost(component: object, app?: App): object {
  checkToHost(component, app)
  expectIslands()
  return border.fromVue3(component, app?._context)
}

const forVue2 = /* @__PURE__ */ memoize((component: object) =>
  toHost(typeOf(component as Data), ofVue3.get(component)),
)

/** Notes that `component` is written for Vue 3, in case an old file imports it. */
export function noteVue3(component: unknown, app?: App): void {
  if (!isObject(component) || (!app && ofVue3.has(component)) || border.isForVue2(component as Data)) return
  ofVue3.set(component, app)
  // Vue 2 takes a function for a loader, and its `resolveAsyncComponent` first asks what that has loaded.
  if (isFunction(component))
    Reflect.defineProperty(component, 'resolved', { get: () => prepareVue2().extend(forVue2(component)) })
}

export const markAsVue3 = border.markExport

/** Vue 3's compiler gives a render function at least two parameters. */
const isForVue3 = (options: Data): boolean =>
  options.__vueMajor === 3 ||
  ofVue3.has(options) ||
  (isFunction(options.render) && options.render.length > 1 && !options.functional && !options.__vueMajor)

export function shareApp(app: App, options: ShareAppOptions = {}): void {
  border.shareApp(app, checkSharing(app, options))
}

function prepare(Vue: Vue2Constructor): Vue2Constructor {
  expectIslands()
  shareComposables(Vue, { viewOf: border.viewOf, standInOf: border.standInOf })
  border.crossInVue2(Vue, (options) => (isForVue3(options) ? forVue2(options) : undefined))
  onShared(border.shareOwnApp)
  // Vue 3's directives and its Test Utils read the internal instance from `$`. The holder's is a real one.
  border.defineReplaceable(Vue.prototype, '$', function (this: Vue2Instance) {
    return this.$options && (this.$options.parent?.$options.vue3Parent ?? border.viewOf(this._self))
  })
  return Vue
}

const prepareOnce = /* @__PURE__ */ memoize(prepare)

/** Vue 2, as the app's old files need it. */
export const vue2ForOldFiles = (): object => prepareOnce(prepareVue2())

/** The root of an app whose root component is old. As on 2.7, that component has a `$root` above it. */
const rootAround = (type: object): object => ({
  name: 'Root',
  isBorder: true,
  inheritAttrs: false,
  render: ({ $attrs }: { $attrs: object }) => vue.h(type, { ...$attrs, ref: 'root' }),
})

/** `create` is Vue's `createApp` or `createSSRApp`. */
export function createApp(create: Handler, root: object, ...rest: unknown[]): App {
  const type = typeForVue3(root) as object
  const app = create(type === root ? root : rootAround(type), ...rest) as App
  const { use, mount } = app
  app.use = (...args: Parameters<typeof use>) => {
    const hadRouter = '$router' in app.config.globalProperties
    use(...args)
    if (!hadRouter) border.acceptOldPages(app)
    return app
  }
  if (type !== root) app.mount = (...args) => mount(...args)?.$refs.root as never
  // An old file may have installed `LockstepPlugin` on Vue 2.
  ;(prepareVue2().options.installOnApps as Handler | undefined)?.(app)
  return app
}

// In a Vue 3 app, this entry has the border, and Vue 2 is the package `vue2`.
import type { App } from 'vue'
import * as border from '../../border'
import { followComputedOptions } from '../../hosts/onVue3/computed'
import { expectIslands } from '../../hosts/onVue3/postJobs'
import { prepareVue2 } from '../../hosts/onVue3/prepare'
import type { Vue2Constructor, Vue3Type } from '../../hosts'
import { check } from '../../internals/arguments'
import type { Options } from '../../internals/definition'
import { hide } from '../../internals/hidden'
import { memoize } from '../../internals/utils'
import { withNativeListeners } from './nativeListeners'

export { findVue2 } from '../../hosts/onVue3/guestVue'

// On 2.7, what these two functions return works in both majors, so it must after the upgrade too.

const componentIn = /* @__PURE__ */ memoize(({ component, native }: NonNullable<Vue3Type['__vue2']>) =>
  native.length ? withNativeListeners(component, native) : component,
)

/** Vue 2 calls `extend` for each options object that it is to render. */
const unwrapInVue2 = /* @__PURE__ */ memoize((Vue: Vue2Constructor): true => {
  const { extend } = Vue
  Vue.extend = function (options) {
    const mark = (options as Vue3Type | undefined)?.__vue2
    if (!mark) return extend.call(this, options)
    const component = componentIn(mark)
    return typeof component === 'function' ? (component as Vue2Constructor) : extend.call(this, component)
  }
  return true
})

export function fromVue2(component: object, native: string[]): object {
  unwrapInVue2(prepareVue2())
  return border.fromVue2(component, native)
}

/** Vue 3's `createVNode` uses the `__vccOpts` of a function in its place. */
const constructorFor = /* @__PURE__ */ memoize((options: Options) =>
  Object.assign(prepareVue2().extend(options), { __vccOpts: options.__vccOpts }),
)

export function fromVue3(component: object): object {
  expectIslands()
  const crossed = border.fromVue3(component) as Options
  return crossed.__vccOpts ? constructorFor(crossed) : crossed
}

let shareMore: ((app: App) => void) | undefined

/** `share` is called with each app that `shareVue2` is given. */
export function onShared(share: typeof shareMore): void {
  shareMore = share
}

export function shareVue2(app: App, rootOptions: object): object {
  check(app?._context, 'app', 'what createApp() returned')
  const root = border.shareVue2(app, rootOptions)
  app._context.mixins.push({ created: hide(followComputedOptions) })
  shareMore?.(app)
  return root
}

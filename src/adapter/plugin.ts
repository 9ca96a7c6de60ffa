// What the plugin needs from each major.
import type { EventObserver } from './event-names'
import { isVue2 } from './major'
import { mergeForeignHooks } from './names'
import type { App, Options, Vm } from './types'
import * as app2 from './vue2/app'
import * as events2 from './vue2/events'
import { alignOrder as alignOrder2 } from './vue2/order'
import * as app3 from './vue3/app'
import { mergeDebugHooks } from './vue3/debug-hooks'
import * as events3 from './vue3/events'
import * as merged3 from './vue3/merged'
import { alignOrder as alignOrder3 } from './vue3/order'

export const mergedOptions = isVue2 ? app2.mergedOptions : merged3.mergedOptions
export const fullChain = isVue2 ? app2.fullChain : app3.fullChain

/** Whether any copy of the layer has been installed on `app`, or on the Vue that it extends. */
export const isInstalled = (app: App): boolean =>
  isVue2 ? !!app.options.lockstepPlugin : !!app._context?.mixins.some((mixin) => mixin.lockstepPlugin)

export function prepareApp(app: App, observe?: EventObserver): void {
  if (isVue2) {
    app2.recordDefinitions(app)
    events2.installHookEvents(app, observe)
  } else {
    events3.installHookEvents(app, observe)
  }
}

/** Call in `beforeCreate`, for the first instance of each definition. */
export function prepareDefinition(vm: Vm, merged: Options): void {
  mergeForeignHooks(merged, fullChain(vm))
  if (!isVue2) {
    events3.prepareHookEvents(merged)
    if (process.env.NODE_ENV !== 'production') mergeDebugHooks(vm)
  }
}

/** Call in `beforeCreate`. */
export function prepareInstance(vm: Vm, observe?: EventObserver): void {
  if (isVue2) {
    alignOrder2(vm)
  } else {
    alignOrder3(vm)
    events3.connectHookEvents(vm, observe)
  }
}

/** Passes the component's local directives through `translate`, leaving the user's own map as it is. */
export function mapLocalDirectives(merged: Options, translate: (directive: unknown) => unknown): void {
  const { directives } = merged
  // Vue 2 links local directives to those of mixins, and then to the global ones, by prototype.
  const globals = merged._base?.options.directives
  for (const name in directives) {
    if (directives[name] === globals?.[name]) continue
    if (merged.directives === directives)
      merged.directives = isVue2 ? Object.create(directives) : { ...directives }
    merged.directives![name] = translate(directives[name])
  }
}

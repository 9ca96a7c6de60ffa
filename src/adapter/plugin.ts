// What the plugin needs from each major.
import { mergedOptions } from './instance'
import { isVue2 } from './major'
import { fullChain, mergeForeignHooks } from './names'
import type { App, Vm } from './types'
import { translateGlobals } from './vue2/app'
import * as events2 from './vue2/events'
import { alignOrder as alignOrder2 } from './vue2/order'
import { mergeDebugHooks } from './vue3/debug-hooks'
import * as events3 from './vue3/events'
import { alignOrder as alignOrder3 } from './vue3/order'

export const prepareApp: (app: App) => void = isVue2
  ? (app) => {
      translateGlobals(app)
      events2.installHookEvents(app)
    }
  : events3.installHookEvents

/** Call in `beforeCreate`. Passes the component's local directives through `translate`. */
export const prepareInstance = (vm: Vm, translate: (directive: unknown) => unknown): void => {
  const merged = mergedOptions(vm)
  // Once for each definition. Vue 2 copies this mark to whatever extends it, so it holds its owner.
  if (merged._lockstepOwner !== merged) {
    merged._lockstepOwner = merged
    mergeForeignHooks(merged, fullChain(vm))

    // On Vue 3 the map may be the user's own. On Vue 2 it is Vue's, and inherits the global one.
    if (!isVue2) merged.directives &&= { ...merged.directives }
    const { directives } = merged
    for (const name in directives) {
      if (directives[name] !== merged._base?.options.directives![name]) {
        directives[name] = translate(directives[name])
      }
    }

    if (!isVue2) {
      events3.prepareHookEvents(merged)
      if (process.env.NODE_ENV !== 'production') mergeDebugHooks(vm)
    }
  }

  if (isVue2) {
    alignOrder2(vm)
  } else {
    const instance = vm.$
    alignOrder3(instance)
    events3.connectHookEvents(instance)
  }
}

// What the plugin needs from each major.
import { translateIfObject } from '../directives/translate'
import { mergedOptions } from '../internals/instance'
import { isVue2 } from '../internals/major'
import { fullChain, mergeForeignHooks } from '../names/translate'
import type { App, Vm } from '../internals/types'
import { prepareVue } from '../names/vue2'
import { alignOrder as alignOrder2 } from '../order/vue2'
import { mergeDebugHooks } from '../names/vue3'
import * as events3 from '../events/vue3'
import { alignOrder as alignOrder3 } from '../order/vue3'

export const prepareApp: (app: App) => void = isVue2 ? prepareVue : events3.installHookEvents

/** The `beforeCreate` hook of the plugin's global mixin. */
export const prepareInstance = function (this: Vm): void {
  const merged = mergedOptions(this)
  // Once for each definition. Vue 2 copies this mark to whatever extends it, so it holds its owner.
  if (merged._lockstepOwner !== merged) {
    merged._lockstepOwner = merged
    mergeForeignHooks(merged, fullChain(this))

    // On Vue 3 the map may be the user's own. On Vue 2 it is Vue's, and inherits the global one.
    if (!isVue2) merged.directives &&= { ...merged.directives }
    const { directives } = merged
    for (const name in directives) {
      if (directives[name] !== merged._base?.options.directives![name]) {
        directives[name] = translateIfObject(directives[name])
      }
    }

    if (!isVue2) {
      events3.prepareHookEvents(merged)
      if (process.env.NODE_ENV !== 'production') mergeDebugHooks(this)
    }
  }

  if (isVue2) {
    alignOrder2(this)
  } else {
    const instance = this.$
    alignOrder3(instance)
    events3.connectHookEvents(instance)
  }
}

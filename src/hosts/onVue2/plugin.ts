import { installForGuests } from '#plugin/onVue3'
import type { AppContext } from '@vue/runtime-core'
import type { Options } from '../../internals/definition'
import { noop } from '../../internals/utils'
import type { App } from '../../internals/vm'
import type { Vue2Instance } from '../vue2Types'

const withPlugin = /* @__PURE__ */ new WeakSet<AppContext>()

/** If the host has `LockstepPlugin`, or the guests' own app has, the components of `context` get it too. */
export function sharePluginWithVue3(vm: Vue2Instance, context: AppContext): void {
  if (withPlugin.has(context)) return
  const mixins = context.mixins as Options[]
  const order = mixins.find(({ lockstep }) => lockstep)?.lockstep ?? vm.$options._base!.options.lockstep
  if (!order) return
  withPlugin.add(context)
  // The context of guests that were given no app has none.
  const app = context.app ?? {
    config: context.config,
    directive: noop,
    mixin: (mixin: Options) => mixins.push(mixin),
  }
  installForGuests(app as App, order, context.directives)
}

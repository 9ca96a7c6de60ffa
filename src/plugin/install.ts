// Applies the hook names, the hook order, hook events and directives to every component of one app.
import type { Options } from '../internals/definition'
import { isDev } from '../internals/dev'
import { hide } from '../internals/hidden'
import { fullChain, mergedOptions } from '../internals/instance'
import type { Order } from '../internals/phases'
import { checkInstance } from '../internals/probes/check'
import type { App, Vm } from '../internals/vm'
import { installDirectives, translateLocalDirectives } from '../lifecycle/directives'
import { connectEvents, installEvents, prepareEvents } from '../lifecycle/events'
import { installNames, mergeDebugHooks, mergeForeignHooks, settleNames } from '../lifecycle/names'
import { alignOrder } from '../lifecycle/order'
import { alignTeardown } from '../lifecycle/teardown'

/** Each step leaves alone what has been done, so a second copy of the layer does no harm. */
export function installLifecycle(app: App, order: Order): void {
  installNames(app)
  installEvents(app)
  installDirectives(app)
  app.mixin({ lockstep: order, beforeCreate: hide(prepareInstance) })
}

const prepared = /* @__PURE__ */ new WeakSet<Options>()

function prepareInstance(this: Vm): void {
  if (isDev) checkInstance(this)
  const merged = mergedOptions(this)
  if (!prepared.has(merged)) {
    prepared.add(merged)
    prepareDefinition(this, merged)
  }
  connectEvents(this)
  alignOrder(this)
  alignTeardown(this)
}

/** Repairs the options that Vue merged, at a definition's first instance. The user's own objects stay as they are. */
function prepareDefinition(vm: Vm, merged: Options): void {
  const chain = fullChain(vm)
  mergeForeignHooks(merged, chain)
  settleNames(vm, merged, chain)
  translateLocalDirectives(merged)
  prepareEvents(merged)
  if (isDev) mergeDebugHooks(vm)
}

// Applies the hook names, the hook order, hook events, directives and the report to one app.
import { installDirectives, translateLocalDirectives } from '../lifecycle/directives'
import { connectEvents, installEvents, prepareEvents } from '../lifecycle/events'
import { checkInstance, checkVue } from '../internals/probes/check'
import { check, checkOptions } from '../internals/arguments'
import type { Options } from '../internals/definition'
import { isDev, warn } from '../internals/dev'
import { hide } from '../internals/hidden'
import { fullChain, isApp, isGuestApp, mergedOptions } from '../internals/instance'
import type { App, Vm } from '../internals/vm'
import { installNames, mergeDebugHooks, mergeForeignHooks, settleNames } from '../lifecycle/names'
import { alignOrder, readOrder, type LockstepOptions } from '../lifecycle/order'
import { collectReport } from '../report'
import { alignTeardown } from '../lifecycle/teardown'

/** The options of `LockstepPlugin`. */
export interface LockstepPluginOptions extends LockstepOptions {
  /** Collect what the app still leans on, for `getMigrationReport()`. Development only. */
  report?: boolean
}

/**
 * Gives every component of an app both spellings of the teardown hooks, one hook order, hook events and either major's
 * directives. Install it before other plugins.
 *
 * @example
 * app.use(LockstepPlugin, { order: 'vue3', report: true }) // or Vue.use(…) on 2.7
 */
export const LockstepPlugin: { install(app: object, options?: LockstepPluginOptions): void } = {
  // Each step leaves alone what has been done, so a second copy of the layer does no harm.
  install(app: App, options = {}) {
    if (isDev) checkVue()
    check(isApp(app), 'app', 'Vue itself on 2.7, as in Vue.use(LockstepPlugin), or what createApp() returned')
    checkOptions(options, 'LockstepPlugin', ['order', 'report'])
    // A Vapor app is marked so by `createVaporApp`.
    if (isDev && 'vapor' in app && app.vapor) {
      warn(
        'LockstepPlugin does nothing for Vapor components, which have no options and no mixins. The hooks and composables work without it.',
      )
    }
    const order = readOrder(options) ?? 'vue3'
    // `vue-lockstep/vue` reads both spellings wherever it finds this option.
    if (isGuestApp(app)) return void app.mixin({ lockstep: order })
    installNames(app)
    installEvents(app)
    installDirectives(app)
    app.mixin({ lockstep: order, beforeCreate: hide(prepareInstance) })
    if (isDev && options.report) collectReport(app)
  },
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

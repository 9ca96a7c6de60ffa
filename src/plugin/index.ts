// `LockstepPlugin`: the lifecycle and the report, for one app.
import { check, checkOptions } from '../internals/arguments'
import { isDev, warn } from '../internals/dev'
import { isApp, isGuestApp } from '../internals/instance'
import { checkVue } from '../internals/probes/check'
import type { App } from '../internals/vm'
import { readOrder, type LockstepOptions } from '../lifecycle/order'
import { collectReport, type ReportOptions } from '../report'
import { installLifecycle } from './install'

/** The options of `LockstepPlugin`. */
export interface LockstepPluginOptions extends LockstepOptions {
  /** Collect what the app still leans on, for `getMigrationReport()`. Development only. */
  report?: boolean | ReportOptions
}

/**
 * Gives every component of an app both spellings of the teardown hooks, one hook order, hook events and either major's
 * directives. Install it before other plugins.
 *
 * @example
 * app.use(LockstepPlugin, { order: 'vue3', report: true }) // or Vue.use(…) on 2.7
 */
export const LockstepPlugin: { install(app: object, options?: LockstepPluginOptions): void } = {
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
    installLifecycle(app, order)
    if (isDev && options.report) collectReport(app, options.report)
  },
}

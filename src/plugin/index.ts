import { hide, prepareApp, prepareInstance, translateIfObject, type App } from '../adapter'
import { readOrder, type LockstepOptions } from '../order/options'
import { collectReport } from '../report/collect'

/** The options of `LockstepPlugin`. */
export interface LockstepPluginOptions extends LockstepOptions {
  /** Collect what the app still leans on, for `getMigrationReport()`. Development only. */
  report?: boolean
}

/**
 * Gives every component of an app both spellings of the teardown hooks, one hook
 * order, hook events and either major's directives. Install it before other plugins.
 */
export const LockstepPlugin: { install(app: object, options?: LockstepPluginOptions): void } = {
  // Each step leaves alone what has been done, so a second copy of the layer does no harm.
  install(app: App, options = {}) {
    const order = readOrder(options) || 'vue3'
    prepareApp(app)
    app.mixin({ lockstep: order, beforeCreate: hide(prepareInstance) })

    const { directive: register } = app
    app.directive = function (name, directive) {
      return register.call(this, name, translateIfObject(directive))
    }
    if (process.env.NODE_ENV !== 'production' && options.report) collectReport(app)
  },
}

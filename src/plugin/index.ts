import {
  hide,
  isInstalled,
  mapLocalDirectives,
  mergedOptions,
  prepareApp,
  prepareDefinition,
  prepareInstance,
  translateDirective,
  type App,
  type DirectiveHooks,
} from '../adapter'
import { readOrder, type LockstepOptions } from '../options/order'
import { isFunction } from '../shared'
import { inspectDirective, inspectInstance, noteHookEvent } from './inspect'

/** The options of `LockstepPlugin`. */
export interface LockstepPluginOptions extends LockstepOptions {
  /** Collect what the app still leans on, for `getMigrationReport()`. Development only. */
  report?: boolean
}

const translate = (directive: unknown): unknown =>
  !directive || isFunction(directive)
    ? directive
    : translateDirective(directive as DirectiveHooks, { trustDual: true })

function install(app: App, options: LockstepPluginOptions = {}): void {
  const order = readOrder(options) || 'vue3'
  if (isInstalled(app)) return
  const observe = process.env.NODE_ENV !== 'production' && options.report ? noteHookEvent : undefined
  prepareApp(app, observe)

  const prepared = new WeakSet<object>()
  app.mixin({
    lockstepPlugin: true,
    lockstepOrder: order,
    beforeCreate: hide(function () {
      const merged = mergedOptions(this)
      if (!prepared.has(merged)) {
        prepared.add(merged)
        prepareDefinition(this, merged)
        mapLocalDirectives(merged, translate)
      }
      prepareInstance(this, observe)
      if (process.env.NODE_ENV !== 'production' && options.report) inspectInstance(this)
    }),
  })

  const { directive: register } = app
  app.directive = function (name, directive) {
    if (process.env.NODE_ENV !== 'production' && options.report) inspectDirective(name, directive)
    return register.call(this, name, translate(directive))
  }
}

/**
 * Gives every component of an app both spellings of the teardown hooks, one hook
 * order, hook events and either major's directives. Install it before other plugins.
 */
export const LockstepPlugin = { install } as {
  install(app: object, options?: LockstepPluginOptions): void
}

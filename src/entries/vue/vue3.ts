// On Vue 3 there is no other major to cross over to. In production `toHost` and `fromHost` check nothing, and so cost next to nothing.
import type { App } from 'vue'
import { withPrefix } from '../../border'
import type { NativeOptions } from '../native'
import { isDev } from '../../internals/dev'
import { checkFromHost, checkSharing, checkToHost, type ShareAppOptions } from './arguments'

export function toHost<Component extends object>(component: Component, app?: App): Component {
  if (isDev) checkToHost(component, app)
  return component
}

export function fromHost<Component extends object>(component: Component, options?: NativeOptions): Component {
  if (isDev) checkFromHost(component, options)
  return component
}

export const markAsVue3 = <Value>(value: Value): Value => value

export const supportNuxt = (): void => {}

/** The app's templates have its names already. Only those with a prefix are added, so that they keep working. */
export function shareApp(app: App, options: ShareAppOptions = {}): void {
  const prefix = checkSharing(app, options)
  if (!prefix) return
  const { components, directives, config } = app._context
  for (const registry of [components, directives, config.globalProperties] as Record<string, unknown>[]) {
    for (const name of Object.keys(registry)) {
      const alias = withPrefix(prefix, name)
      // Vue finds an asset in Pascal case under any spelling.
      registry[registry === components ? alias[0].toUpperCase() + alias.slice(1) : alias] ??= registry[name]
    }
  }
}

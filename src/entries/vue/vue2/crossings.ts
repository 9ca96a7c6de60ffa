// The border's functions, with the host's names for them.
import type { App } from '@vue/runtime-core'
import * as border from '../../../border'
import type { NativeOptions } from '../../native'
import { checkFromHost, checkSharing, checkToHost, type ShareAppOptions } from '../arguments'
import { acceptFromVue2, prepareHost, typeForVue3 } from './prepareHost'

/** Makes a component of Vue 3 usable in the host's templates. With `app`, it gets that app's plugins and registrations. */
export function toHost<Component extends object>(component: Component, app?: App): Component {
  checkToHost(component, app)
  prepareHost()
  return border.fromVue3(typeForVue3(component) as object, app?._context) as Component
}

/** Makes a component of Vue 2 usable in a component of Vue 3. */
export function fromHost<Component extends object>(component: Component, options?: NativeOptions): Component {
  const native = checkFromHost(component, options)
  acceptFromVue2()
  return border.fromVue2(typeForVue3(component) as object, native) as Component
}

export function shareApp(app: App, options: ShareAppOptions = {}): void {
  const prefix = checkSharing(app, options)
  prepareHost()
  border.shareApp(app, prefix)
}

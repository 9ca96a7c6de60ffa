// The plugin for the guests of an app that has it. The build compiles this file, and all that it imports, for the
// guests' Vue: see scripts/build/guest-copies.mjs. The border imports it as `#plugin/onVue2` or `#plugin/onVue3`.
import type { Order } from '../internals/phases'
import type { Data } from '../internals/utils'
import type { App } from '../internals/vm'
import { translateRegistered } from '../lifecycle/directives'
import { installLifecycle } from './install'

/** The border comes to this only with the first guest, when the app has registered its `directives` already. */
export function installForGuests(app: App, order: Order, directives: Data): void {
  installLifecycle(app, order)
  translateRegistered(directives)
}

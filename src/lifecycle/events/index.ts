// Under the plugin, each phase fires a hook event after the component's own hooks.
// `$on` and a parent's template can listen for it, in either major's spelling.
import type { Options } from '../../internals/definition'
import { isVue2 } from '../../internals/major'
import type { App, Vm } from '../../internals/vm'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

export { isVnodeEvent, parseListener, phaseOfEvent } from './names'

export type { EventMethods } from './types'

interface Adapter {
  installEvents(app: App): void
  /** Call in `beforeCreate`, once for each merge of options. */
  prepareEvents(merged: Options): void
  /** Call in `beforeCreate`. Connects what the parent's template listens for. */
  connectEvents(vm: Vm): void
}

export const installEvents: Adapter['installEvents'] = isVue2 ? vue2.installEvents : vue3.installEvents
export const prepareEvents: Adapter['prepareEvents'] = isVue2 ? vue2.prepareEvents : vue3.prepareEvents
export const connectEvents: Adapter['connectEvents'] = isVue2 ? vue2.connectEvents : vue3.connectEvents

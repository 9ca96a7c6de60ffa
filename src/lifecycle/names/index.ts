// Either spelling of the teardown hooks runs, once, at any depth of mixins, in Vue's merge order.
import type { Definition, Options } from '../../internals/definition'
import { isVue2 } from '../../internals/major'
import type { App, Vm } from '../../internals/vm'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

export { mergeForeignHooks, translateNames } from './translate'

interface Adapter {
  /** Translates the definitions that Vue does not keep after it has merged them. */
  installNames(app: App): void
  /** Call in `beforeCreate`, once for each merge of options that holds translated hooks of `chain`. */
  settleNames(vm: Vm, merged: Options, chain: Options[]): void
  /** Call in `beforeCreate`, in development. Makes every mixin's `renderTracked` and `renderTriggered` run. */
  mergeDebugHooks(vm: Vm): void
  /** In development, under the plugin: the global mixins of an instance, as they were given. */
  globalMixinsOf(vm: Vm): Definition[]
  /** The same for its own definitions. The last one identifies the component. */
  definitionsOf(vm: Vm): Definition[]
}

export const installNames: Adapter['installNames'] = isVue2 ? vue2.installNames : vue3.installNames
export const settleNames: Adapter['settleNames'] = isVue2 ? vue2.settleNames : vue3.settleNames
export const mergeDebugHooks: Adapter['mergeDebugHooks'] = isVue2
  ? vue2.mergeDebugHooks
  : vue3.mergeDebugHooks
export const globalMixinsOf: Adapter['globalMixinsOf'] = isVue2 ? vue2.globalMixinsOf : vue3.globalMixinsOf
export const definitionsOf: Adapter['definitionsOf'] = isVue2 ? vue2.definitionsOf : vue3.definitionsOf

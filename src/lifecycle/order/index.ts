// In each phase, Composition hooks run before Options hooks in order 'vue3', and after them in order 'vue2'.
// Vue still runs every hook; the adapters only rearrange the lists that it reads.
import { isVue2 } from '../../internals/major'
import type { Vm } from '../../internals/vm'
import type { Phase } from '../../internals/phases'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

export { readOrder, type LockstepOptions } from './options'

interface Adapter {
  /** Call in `beforeCreate`. Gives the instance the order that its options ask for. */
  alignOrder(vm: Vm): void
  /** Call before hooking `phase`. In an instance that chose no order, gives that phase Vue 3's. */
  alignPhase(vm: Vm, phase: Phase): void
}

export const alignOrder: Adapter['alignOrder'] = isVue2 ? vue2.alignOrder : vue3.alignOrder
export const alignPhase: Adapter['alignPhase'] = isVue2 ? vue2.alignPhase : vue3.alignPhase

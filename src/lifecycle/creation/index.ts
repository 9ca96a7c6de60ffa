// In a wrapped component, `setup` runs before `beforeCreate` in order 'vue3', and after it in order 'vue2'. `firstHook`
// is the hook that wrapping adds before all the definition's `beforeCreate` hooks.
import type { Options } from '../../internals/definition'
import { isVue2 } from '../../internals/major'
import type { Hook, Vm } from '../../internals/vm'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

interface Adapter {
  /** Call for a wrapped definition, once. */
  prepareCreation(wrapped: Options, firstHook: Hook): void
  /** Call from `firstHook`. */
  alignCreation(vm: Vm, firstHook: Hook): void
}

export const prepareCreation: Adapter['prepareCreation'] = isVue2
  ? vue2.prepareCreation
  : vue3.prepareCreation
export const alignCreation: Adapter['alignCreation'] = isVue2 ? vue2.alignCreation : vue3.alignCreation

import { isVue2 } from '../internals/major'
import type { App, Hook, Vm } from '../internals/vm'
import type { Phase } from '../phases'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

export type EventObserver = (vm: Vm, phase: Phase) => void

interface Adapter {
  /** Tells `observe` of each hook event that the user listens for, and that plain Vue 3 would not fire. */
  observeHookEvents(app: App, observe: EventObserver): void
  /** Call in `beforeCreate`. Runs `hook` when the instance's `created` hooks are done. */
  afterCreated(vm: Vm, hook: Hook): void
  /** Call from `afterCreated`. Counts the user's Composition hooks. */
  countCompositionHooks(vm: Vm, phase: Phase): number
  /** Whether the component is one of Vue's own. */
  isBuiltIn(vm: Vm): boolean
}

export const observeHookEvents: Adapter['observeHookEvents'] = isVue2
  ? vue2.observeHookEvents
  : vue3.observeHookEvents
export const afterCreated: Adapter['afterCreated'] = isVue2 ? vue2.afterCreated : vue3.afterCreated
export const countCompositionHooks: Adapter['countCompositionHooks'] = isVue2
  ? vue2.countCompositionHooks
  : vue3.countCompositionHooks
export const isBuiltIn: Adapter['isBuiltIn'] = isVue2 ? vue2.isBuiltIn : vue3.isBuiltIn

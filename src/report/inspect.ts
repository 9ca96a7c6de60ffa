// The functions of the report that differ by major.
import { isVue2 } from '../internals/major'
import type { Hook, Vm } from '../internals/vm'
import type { Phase } from '../internals/phases'
import type { Origin } from './stack'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

interface Adapter {
  /** Call in `beforeCreate`. Runs `hook` when the instance's `created` hooks are done. */
  afterCreated(vm: Vm, hook: Hook): void
  /** Call from `afterCreated`. Counts the user's Composition hooks. */
  countCompositionHooks(vm: Vm, phase: Phase): number
  /** Whether the component is one of Vue's own. */
  isBuiltIn(vm: Vm): boolean
  /** Whether a dev server follows the component's file. */
  isHotReloaded(vm: Vm): boolean
  /** The component whose template holds this one. */
  authorOf(vm: Vm): Vm | undefined
  /** An object that stands for the instance's app. */
  appOf(vm: Vm): object
  /** Whose code made the instance, if that was done by hand. */
  creatorOf(vm: Vm): Origin | undefined
}

export const afterCreated: Adapter['afterCreated'] = isVue2 ? vue2.afterCreated : vue3.afterCreated
export const countCompositionHooks: Adapter['countCompositionHooks'] = isVue2
  ? vue2.countCompositionHooks
  : vue3.countCompositionHooks
export const isBuiltIn: Adapter['isBuiltIn'] = isVue2 ? vue2.isBuiltIn : vue3.isBuiltIn
export const isHotReloaded: Adapter['isHotReloaded'] = isVue2 ? vue2.isHotReloaded : vue3.isHotReloaded
export const authorOf: Adapter['authorOf'] = isVue2 ? vue2.authorOf : vue3.authorOf
export const appOf: Adapter['appOf'] = isVue2 ? vue2.appOf : vue3.appOf
export const creatorOf: Adapter['creatorOf'] = isVue2 ? vue2.creatorOf : vue3.creatorOf

import { isVue2 } from '../../internals/major'
import type { Hook, Vm } from '../../internals/vm'
import type { Phase } from '../../internals/phases'
import type { NativeHook } from './nativeHook'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

interface Adapter {
  /** Adds `hook` to the instance's list for `phase`, and returns the list's new entry. */
  addHook(vm: Vm, phase: Phase, hook: Hook, native: NativeHook): Hook
  /** Call only while Vue is not running the list. */
  removeHook(vm: Vm, phase: Phase, entry: Hook): void
}

export const addHook: Adapter['addHook'] = isVue2 ? vue2.addHook : vue3.addHook
export const removeHook: Adapter['removeHook'] = isVue2 ? vue2.removeHook : vue3.removeHook

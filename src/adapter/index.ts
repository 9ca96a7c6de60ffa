// One export for each function, and not one object for each major, so that a
// bundler drops what an app does not use.
import type { Phase } from '../phases'
import { isVue2 } from './major'
import type { Hook, NativeRegister, Vm } from './types'
import { addHook as addHook2 } from './vue2/hooks'
import { addHook as addHook3 } from './vue3/hooks'

export { translateDirective, translateIfObject, type DirectiveHooks } from './directives'
export { guard, normalizeErrorInfo } from './errors'
export { hide } from './hidden'
export * from './inspect'
export { fullInstance, hasBegun, hooksOf, isAlive, isHidden, isMounted, scopeOf } from './instance'
export { pauseOf } from './pause'
export { prepareApp, prepareInstance } from './plugin'
export { dropCleanups } from './scope'
export type { App, Definition, Hook, NativeRegister, Options, Vm } from './types'
export { hasLifecycle, inheritsSetup, wrap } from './wrap'

/** Adds `hook` to the instance's list for `phase`, and returns the list's new entry. */
export const addHook: (vm: Vm, phase: Phase, hook: Hook, register: NativeRegister) => Hook = isVue2
  ? addHook2
  : addHook3

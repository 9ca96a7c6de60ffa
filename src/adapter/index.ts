// One export for each function, and not one object for each major, so that a
// bundler drops what an app does not use.
import type { Phase } from '../phases'
import { isVue2 } from '../internals/major'
import type { Hook, NativeRegister, Vm } from '../internals/types'
import { addHook as addHook2 } from '../hooks/vue2'
import { addHook as addHook3 } from '../hooks/vue3'

export { translateDirective, translateIfObject, type DirectiveHooks } from '../directives/translate'
export { guard, normalizeErrorInfo } from '../internals/errors'
export { hide } from '../internals/hidden'
export * from '../report/inspect'
export { fullInstance, hasBegun, hooksOf, isAlive, isHidden, isMounted, scopeOf } from '../internals/instance'
export { pauseOf } from '../pause/pause'
export { prepareApp, prepareInstance } from '../plugin/prepare'
export { dropCleanups } from '../effects/vue3'
export type { App, Definition, Hook, NativeRegister, Options, Vm } from '../internals/types'
export { hasLifecycle, inheritsSetup, wrap } from '../component/wrap'

/** Adds `hook` to the instance's list for `phase`, and returns the list's new entry. */
export const addHook: (vm: Vm, phase: Phase, hook: Hook, register: NativeRegister) => Hook = isVue2
  ? addHook2
  : addHook3

// One export for each function, and not one object for each major, so that a
// bundler drops what an app does not use.
import type { Phase } from '../phases'
import { isVue2 } from './major'
import type { Hook, NativeRegister, Vm } from './types'
import * as errors2 from './vue2/errors'
import * as hooks2 from './vue2/hooks'
import * as pause2 from './vue2/pause'
import * as state2 from './vue2/state'
import * as errors3 from './vue3/errors'
import * as hooks3 from './vue3/hooks'
import * as pause3 from './vue3/pause'
import * as state3 from './vue3/state'

export type { App, Definition, Hook, NativeRegister, Options, Vm } from './types'
export { hide } from './hidden'
export { translateDirective, type DirectiveHooks } from './directives'
export {
  afterCreated,
  compositionHookCount,
  describeInstance,
  localDirectives,
  vue2DirectiveHooks,
} from './inspect'
export {
  isInstalled,
  mapLocalDirectives,
  mergedOptions,
  prepareApp,
  prepareDefinition,
  prepareInstance,
} from './plugin'
export { stopScope } from './scope'
export { hasLifecycle, inheritsSetup, wrap } from './wrap'

export const fullInstance = isVue2 ? hooks2.fullInstance : hooks3.fullInstance
export const addHook: (vm: Vm, phase: Phase, hook: Hook, register: NativeRegister) => Hook = isVue2
  ? hooks2.addHook
  : hooks3.addHook
export const hooksOf = isVue2 ? hooks2.hooksOf : hooks3.hooksOf

export const scopeOf = isVue2 ? state2.scopeOf : state3.scopeOf
export const isMounted = isVue2 ? state2.isMounted : state3.isMounted
export const isHidden = isVue2 ? state2.isHidden : state3.isHidden
export const hasBegun = isVue2 ? state2.hasBegun : state3.hasBegun

export const pauseOf = isVue2 ? pause2.pauseOf : pause3.pauseOf

export const reportError = isVue2 ? errors2.reportError : errors3.reportError
export const normalizeErrorInfo = isVue2 ? errors2.normalizeErrorInfo : errors3.normalizeErrorInfo

// What neither major tells through its public instance, and each keeps in a private field.
import type { Phase } from './phases'
import type { Options } from './definition'
import { isVue2 } from './major'
import { attempt } from './utils'
import type { App, Hook, Scope, Vm } from './vm'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

interface Adapter {
  /** Returns the component's own `this`, also when it is given the narrower proxy that `expose` makes. */
  fullInstance(vm: Vm): Vm
  /** The object that users' callbacks get as the component. It differs from `vm` only for a guest on 2.7. */
  publicInstance(vm: Vm): Vm
  /** The list of hooks that Vue runs in `phase`. */
  hooksOf(vm: Vm, phase: Phase): Hook[] | null | undefined
  scopeOf(vm: Vm): Scope
  isMounted(vm: Vm): boolean
  /** Whether keep-alive hides the component or one of its ancestors. */
  isHidden(vm: Vm): boolean
  /** Whether `beforeMount`, `mounted` or `unmounted` has begun, so that a new hook would miss it. */
  hasBegun(vm: Vm, phase: Phase): boolean
  /**
   * The options that Vue merged for the instance's definition, and will read again
   * after `beforeCreate`. With any mixin, they are Vue's own object and not the user's.
   */
  mergedOptions(vm: Vm): Options
  /** Every options object that went into those, global mixins first. */
  fullChain(vm: Vm): Options[]
  /** Runs `fn` as Vue runs a hook: with the component current, and with no dependency tracking. */
  runAsCurrent(vm: Vm, fn: () => void): void
  /** Hands `error` to Vue's error handling, as that of a watcher's callback. */
  reportError(vm: Vm, error: unknown): void
}

// One export for each function, so that a bundler drops what an app does not use.
export const fullInstance: Adapter['fullInstance'] = isVue2 ? vue2.fullInstance : vue3.fullInstance
export const publicInstance: Adapter['publicInstance'] = isVue2 ? vue2.publicInstance : vue3.fullInstance
export const hooksOf: Adapter['hooksOf'] = isVue2 ? vue2.hooksOf : vue3.hooksOf
export const scopeOf: Adapter['scopeOf'] = isVue2 ? vue2.scopeOf : vue3.scopeOf
export const isMounted: Adapter['isMounted'] = isVue2 ? vue2.isMounted : vue3.isMounted
export const isHidden: Adapter['isHidden'] = isVue2 ? vue2.isHidden : vue3.isHidden
export const hasBegun: Adapter['hasBegun'] = isVue2 ? vue2.hasBegun : vue3.hasBegun
export const mergedOptions: Adapter['mergedOptions'] = isVue2 ? vue2.mergedOptions : vue3.mergedOptions
export const fullChain: Adapter['fullChain'] = isVue2 ? vue2.fullChain : vue3.fullChain
export const runAsCurrent: Adapter['runAsCurrent'] = isVue2 ? vue2.runAsCurrent : vue3.runVmAsCurrent
const reportError: Adapter['reportError'] = isVue2 ? vue2.reportError : vue3.reportError

/** Whether a component of `vue-lockstep/vue` is running on 2.7. It has Vue 3's lifecycle as it is. */
export const isGuest = (vm: Vm): boolean => isVue2 && !!(vm as { _isGuest?: true })._isGuest

/** Whether a plugin of the running major can be installed on `value`. On Vue 3, only @vue/compat has a constructor for that. */
export const isApp = (value: unknown): value is App => {
  const { mixin, version = '' } = Object(value) as App & { version?: string }
  return !!mixin && (isVue2 || !version.startsWith('2'))
}

/** Whether an app of `vue-lockstep/vue` is running on 2.7. Vue 2's stand-in for an app is a constructor. */
export const isGuestApp = (app: App): boolean => isVue2 && typeof app !== 'function'

/** False once `beforeUnmount` has run. */
export const isAlive = (vm: Vm): boolean => scopeOf(vm).active

/**
 * Runs user code that Vue is not running itself. A failure goes to Vue's error
 * handling, or to the console if there is no component.
 */
export function guard(vm: Vm | undefined, fn: () => unknown): void {
  attempt(fn, (error) => (vm ? reportError(vm, error) : console.error(error)))
}

/** Vue 3's internal instance. On 2.7, a component has one once the app shows a Vue 3 component. */
export const internalInstanceOf = (vm: Vm): unknown => (vm as { $?: unknown }).$

// An app can hold several copies of the layer, of any release, and most jobs must be done once for each
// instance. So a copy claims a job with a mark on the instance, and keeps all its other state to itself.
// The marks are those that release 0.1.0 looks for, and can never be renamed.
import type { Phase } from './phases'
import { isVue2 } from './major'

/**
 * The job of ordering all of an instance's hooks. Its mark is `bc`, which Vue 3 declares and never uses. A new field
 * would change the hidden class of Vue's instances, and slow all of Vue down.
 */
export const ORDER = isVue2 ? '_lsO' : 'bc'

/** Ordering one phase of a Vue 2 instance that chose no order. */
export const orderOfPhase = (phase: Phase): string => `_ls${phase.vue2Name}`

/** Moving `beforeCreate` past `setup`. */
export const CREATION = '_lsM'

/** Pausing. This mark is the pause itself, for other copies to join. */
export const PAUSE = '_lsP'

/** The timing between all components, teardown included. This mark is on the prototype of an app's instances. */
export const TIMING = '_lsT'

export const isClaimed = (instance: object, job: string): boolean =>
  !!(instance as Record<string, unknown>)[job]

/** Returns true to the first copy that asks, which must then do the job. */
export function claim(instance: object, job: string): boolean {
  if (isClaimed(instance, job)) return false
  ;(instance as Record<string, unknown>)[job] = true
  return true
}

// The border has marks too, which released copies read from what another copy has made. They can never be renamed.
//
// | Mark | On | Holds |
// | --- | --- | --- |
// | `__vccOpts` | what `toHost` and `fromVue3` return | the component of Vue 3 |
// | `__appContext` | the same | the context of the app that it was given |
// | `__runtime` | the same | the `createVNode` of the Vue 3 that must render it |
// | `__hostComponent` | what `fromHost` and `fromVue2` give to Vue 3 | the component of Vue 2 |
// | `__vue2` | the same, and a directive of Vue 2's for Vue 3 | that component and its `native`, or that directive |
// | `__vueMajor` | a component that a file exports | the major that it is written for |
// | `takesProps` | a compiled slot | whether it has parameters |
// | `parameterCount` | a slot that is compiled for the server | how many parameters its template names |
// | `namesBranches` | a compiled slot | that its `v-if` branches have keys of `BRANCH_KEY` |
// | `queueJob` | the scope of a guest on 2.7 | the function that queues a job of that guest |
// | `isLockstepGuest` | the constructor of the package `vue2` | that it has been joined to Vue 3 |

/** On what `fromVue2` returns on 2.7: the component and its `native`. */
export const FROM_VUE2 = '__fromVue2'

/** What the key of a `v-if` branch starts with, in a template that the bundler plugin has compiled. */
export const BRANCH_KEY = 'v-if:'

/** On a listener that such a template has bound with `.native`. */
export const NATIVE_LISTENER = 'isNative'

// Each Vue has its own active scope. While code of one major runs in a scope of the other, a twin of that scope is
// active in its own Vue, and ends with it.
import * as vue from 'vue-demi'
import { memoize } from '../../../internals/utils'

/** A scope of Vue 2's. It has no public `onScopeDispose`, but this list. */
export interface Vue2Scope {
  run<Result>(task: () => Result): Result | undefined
  stop(): void
  cleanups: (() => void)[]
}

const twinsInVue3 = /* @__PURE__ */ new WeakMap<Vue2Scope, vue.EffectScope>()
const twins = /* @__PURE__ */ new WeakSet<vue.EffectScope>()

export const isTwin = (scope: vue.EffectScope): boolean => twins.has(scope)

/** A scope of Vue 3's for one of Vue 2's that may not exist yet. */
export function createTwin(): vue.EffectScope {
  const twin = vue.effectScope(true)
  twins.add(twin)
  return twin
}

export function pair(scope: Vue2Scope, twin: vue.EffectScope): vue.EffectScope {
  twinsInVue3.set(scope, twin)
  scope.cleanups.push(() => twin.stop())
  return twin
}

export const existingTwinOf = (scope: Vue2Scope): vue.EffectScope | undefined => twinsInVue3.get(scope)

export const twinInVue3 = (scope: Vue2Scope): vue.EffectScope =>
  existingTwinOf(scope) ?? pair(scope, createTwin())

/** Gives the twin of a scope of Vue 3's, which must be the active one. */
export const twinsInVue2 = (create: () => Vue2Scope): ((scope: vue.EffectScope) => Vue2Scope) =>
  memoize(() => {
    const twin = create()
    vue.onScopeDispose(() => twin.stop())
    return twin
  })

// `vue-lockstep/reactivity`, which the plugins put in place of `@vue/reactivity`. Vue itself exports only a part of that.
// The entry is imported by its public name, so that an app has one copy of it whichever build it gets.
import { __reactivity } from 'vue-lockstep/vue'
import * as optional from './optionalReactivity.cjs'

function ofRunningVue(): object {
  const found = __reactivity ?? optional.reactivity
  if (found) return found
  throw new Error(
    "[vue-lockstep] A library needs @vue/reactivity, which vue-lockstep cannot load. Install it at your Vue's version.",
  )
}

export const {
  ARRAY_ITERATE_KEY,
  EffectFlags,
  EffectScope,
  ITERATE_KEY,
  MAP_KEY_ITERATE_KEY,
  ReactiveEffect,
  ReactiveFlags,
  TrackOpTypes,
  TriggerOpTypes,
  WatchErrorCodes,
  computed,
  customRef,
  effect,
  effectScope,
  enableTracking,
  getCurrentScope,
  getCurrentWatcher,
  isProxy,
  isReactive,
  isReadonly,
  isRef,
  isShallow,
  markRaw,
  onEffectCleanup,
  onScopeDispose,
  onWatcherCleanup,
  pauseTracking,
  proxyRefs,
  reactive,
  reactiveReadArray,
  readonly,
  ref,
  resetTracking,
  shallowReactive,
  shallowReadArray,
  shallowReadonly,
  shallowRef,
  stop,
  toRaw,
  toReactive,
  toReadonly,
  toRef,
  toRefs,
  toValue,
  track,
  traverse,
  trigger,
  triggerRef,
  unref,
  watch,
} = ofRunningVue() as NonNullable<typeof __reactivity>

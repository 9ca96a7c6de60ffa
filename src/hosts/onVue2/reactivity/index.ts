// What the bundled runtime gets for `@vue/reactivity`. It is built on the host's own dependency tracking,
// so that each side sees the other's state. A property test holds it to the real package.
export { reactiveReadArray, shallowReadArray } from './arrays'
export { computed } from './computed'
export { EffectFlags, ReactiveFlags, TrackOpTypes, TriggerOpTypes, WatchErrorCodes } from './constants'
export { effect, onEffectCleanup, ReactiveEffect, stop } from './effect'
export { isProxy, isReactive, isReadonly, isRef, isShallow, markRaw, toRaw } from './flags'
export { reactive, readonly, shallowReactive, shallowReadonly, toReactive, toReadonly } from './reactive'
export { customRef, proxyRefs, ref, shallowRef, toRef, toRefs, toValue, triggerRef, unref } from './ref'
export { EffectScope, effectScope, getCurrentScope, onScopeDispose } from './scope'
export { enableTracking, pauseTracking, resetTracking } from './source'
export { ARRAY_ITERATE_KEY, ITERATE_KEY, MAP_KEY_ITERATE_KEY, track, trigger } from './sources'
export { traverse } from './traverse'
export { getCurrentWatcher, onWatcherCleanup, watch } from './watch'

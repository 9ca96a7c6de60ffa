// What the bundled runtime gets for `@vue/reactivity`. It is built on the host's own dependency tracking,
// so that each side sees the other's state. A property test holds it to the real package.
export { shallowReadArray } from './arrays'
export { computed } from './computed'
export { effect, ReactiveEffect, stop } from './effect'
export { isProxy, isReactive, isReadonly, isRef, isShallow, markRaw, toRaw } from './flags'
export { reactive, readonly, shallowReactive, shallowReadonly, toReactive, toReadonly } from './reactive'
export { customRef, proxyRefs, ref, shallowRef, toRef, toRefs, toValue, triggerRef, unref } from './ref'
export { EffectScope, effectScope, getCurrentScope, onScopeDispose } from './scope'
export { pauseTracking, resetTracking } from './source'
export { track, TrackOpTypes, trigger, TriggerOpTypes } from './sources'
export { traverse } from './traverse'
export { getCurrentWatcher, onWatcherCleanup, watch } from './watch'

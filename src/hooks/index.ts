import * as vue from 'vue-demi'
import { normalizeErrorInfo, type NativeRegister } from '../adapter'
import type { Phase } from '../phases'
import { assertFunction, type Callback, type Stop } from '../shared'
import { registerHook } from './register'
import type { ComponentInstance, HookTarget } from './target'

/** Registers `callback` on `target`, or on the current component. Returns a function that removes it. */
export type LifecycleHook<Args extends unknown[] = []> = (
  callback: (this: ComponentInstance, ...args: Args) => unknown,
  target?: HookTarget,
) => Stop

/** The arguments of an `onErrorCaptured` callback. */
export type ErrorCapturedArgs = [error: unknown, instance: ComponentInstance | null, info: string]

const createHook =
  (phase: Phase, native: NativeRegister) =>
  (callback: Callback, target?: HookTarget): Stop =>
    registerHook(phase, native, callback, target)

/** Runs just before the component's first render. */
export const onBeforeMount: LifecycleHook = /* @__PURE__ */ createHook('beforeMount', vue.onBeforeMount)

/** Runs once the component and its children are mounted. */
export const onMounted: LifecycleHook = /* @__PURE__ */ createHook('mounted', vue.onMounted)

/** Runs before each re-render, with the old DOM. */
export const onBeforeUpdate: LifecycleHook = /* @__PURE__ */ createHook('beforeUpdate', vue.onBeforeUpdate)

/** Runs after each re-render, with the new DOM. */
export const onUpdated: LifecycleHook = /* @__PURE__ */ createHook('updated', vue.onUpdated)

/** Runs when teardown begins, while the component still works. */
export const onBeforeUnmount: LifecycleHook = /* @__PURE__ */ createHook('beforeUnmount', vue.onBeforeUnmount)

/** Runs once the component and its children are torn down. */
export const onUnmounted: LifecycleHook = /* @__PURE__ */ createHook('unmounted', vue.onUnmounted)

/** Runs when keep-alive shows the component or an ancestor. */
export const onActivated: LifecycleHook = /* @__PURE__ */ createHook('activated', vue.onActivated)

/** Runs when keep-alive hides the component or an ancestor. */
export const onDeactivated: LifecycleHook = /* @__PURE__ */ createHook('deactivated', vue.onDeactivated)

/** In development, runs for each dependency that a render reads. */
export const onRenderTracked: LifecycleHook<[event: vue.DebuggerEvent]> = /* @__PURE__ */ createHook(
  'renderTracked',
  vue.onRenderTracked,
)

/** In development, runs when a dependency asks for a re-render. */
export const onRenderTriggered: LifecycleHook<[event: vue.DebuggerEvent]> = /* @__PURE__ */ createHook(
  'renderTriggered',
  vue.onRenderTriggered,
)

/** On the server, runs before the render, which waits for the promise that it returns. */
export const onServerPrefetch: LifecycleHook = (callback, target) => {
  assertFunction(callback, 'callback')
  // Vue 2's renderer alone passes the instance as an argument.
  function withoutArguments(this: ComponentInstance): unknown {
    return callback.call(this)
  }
  return registerHook('serverPrefetch', vue.onServerPrefetch, withoutArguments, target)
}

/**
 * Runs when a descendant fails. `info` is Vue 3's development text, on both
 * majors and in production. Return `false` to stop the error there.
 */
export const onErrorCaptured: LifecycleHook<ErrorCapturedArgs> = (callback, target) => {
  assertFunction(callback, 'callback')
  function withSameInfo(this: ComponentInstance, ...[error, instance, info]: ErrorCapturedArgs): unknown {
    return callback.call(this, error, instance, normalizeErrorInfo(info))
  }
  return registerHook('errorCaptured', vue.onErrorCaptured, withSameInfo, target)
}

/** Vue 2's name for {@link onBeforeUnmount}. */
export const onBeforeDestroy: LifecycleHook = onBeforeUnmount

/** Vue 2's name for {@link onUnmounted}. */
export const onDestroyed: LifecycleHook = onUnmounted

import * as vue from 'vue-demi'
import type { ComponentInstance, HookTarget } from '../../internals/target'
import type { Stop } from '../../internals/utils'
import * as phases from '../../internals/phases'
import { normalizeErrorInfo } from './errorInfo'
import { createHook } from './register'

/** Registers `callback` on `target`, or on the current component. Returns a function that removes it. */
export type LifecycleHook<Args extends unknown[] = []> = (
  callback: (this: ComponentInstance, ...args: Args) => unknown,
  target?: HookTarget,
) => Stop

/** The arguments of an `onErrorCaptured` callback. */
export type ErrorCapturedArgs = [error: unknown, instance: ComponentInstance | null, info: string]

/**
 * Runs just before the component's first render.
 *
 * @example
 * onBeforeMount(() => load())
 */
export const onBeforeMount: LifecycleHook = /* @__PURE__ */ createHook(phases.BEFORE_MOUNT, vue.onBeforeMount)

/**
 * Runs once the component and its children are mounted.
 *
 * @example
 * const stop = onMounted(() => input.value.focus())
 */
export const onMounted: LifecycleHook = /* @__PURE__ */ createHook(phases.MOUNTED, vue.onMounted)

/**
 * Runs before each re-render, with the old DOM.
 *
 * @example
 * onBeforeUpdate(() => (oldHeight = list.value.scrollHeight))
 */
export const onBeforeUpdate: LifecycleHook = /* @__PURE__ */ createHook(
  phases.BEFORE_UPDATE,
  vue.onBeforeUpdate,
)

/**
 * Runs after each re-render, with the new DOM.
 *
 * @example
 * onUpdated(() => scrollToEnd())
 */
export const onUpdated: LifecycleHook = /* @__PURE__ */ createHook(phases.UPDATED, vue.onUpdated)

/**
 * Runs when teardown begins, while the component still works. Vue 2's name for it is `onBeforeDestroy`.
 *
 * @example
 * onBeforeUnmount(() => observer.disconnect())
 */
export const onBeforeUnmount: LifecycleHook = /* @__PURE__ */ createHook(
  phases.BEFORE_UNMOUNT,
  vue.onBeforeUnmount,
)

/**
 * Runs once the component and its children are torn down. Vue 2's name for it is `onDestroyed`.
 *
 * @example
 * onUnmounted(() => socket.close())
 */
export const onUnmounted: LifecycleHook = /* @__PURE__ */ createHook(phases.UNMOUNTED, vue.onUnmounted)

/**
 * Runs when keep-alive shows the component or an ancestor.
 *
 * @example
 * onActivated(() => refresh())
 */
export const onActivated: LifecycleHook = /* @__PURE__ */ createHook(phases.ACTIVATED, vue.onActivated)

/**
 * Runs when keep-alive hides the component or an ancestor.
 *
 * @example
 * onDeactivated(() => player.pause())
 */
export const onDeactivated: LifecycleHook = /* @__PURE__ */ createHook(phases.DEACTIVATED, vue.onDeactivated)

/**
 * In development, runs for each dependency that a render reads.
 *
 * @example
 * onRenderTracked((event) => console.log(event.key))
 */
export const onRenderTracked: LifecycleHook<[event: vue.DebuggerEvent]> = /* @__PURE__ */ createHook(
  phases.RENDER_TRACKED,
  vue.onRenderTracked,
)

/**
 * In development, runs when a dependency asks for a re-render.
 *
 * @example
 * onRenderTriggered((event) => console.log(event.key))
 */
export const onRenderTriggered: LifecycleHook<[event: vue.DebuggerEvent]> = /* @__PURE__ */ createHook(
  phases.RENDER_TRIGGERED,
  vue.onRenderTriggered,
)

/**
 * On the server, runs before the render, which waits for the promise that it returns.
 *
 * @example
 * onServerPrefetch(async () => (user.value = await fetchUser()))
 */
export const onServerPrefetch: LifecycleHook = /* @__PURE__ */ createHook(
  phases.SERVER_PREFETCH,
  vue.onServerPrefetch,
  // Vue 2's server renderer passes the instance as an argument, and Vue 3's passes nothing.
  () => [],
)

/**
 * Runs when a descendant fails. `info` is Vue 3's development text, on both majors and in production. Return `false` to
 * stop the error there.
 *
 * @example
 * onErrorCaptured((error, instance, info) => report(error, info))
 */
export const onErrorCaptured: LifecycleHook<ErrorCapturedArgs> = /* @__PURE__ */ createHook(
  phases.ERROR_CAPTURED,
  vue.onErrorCaptured,
  ([error, instance, info]) => [error, instance, normalizeErrorInfo(info, instance)],
)

export { onBeforeUnmount as onBeforeDestroy, onUnmounted as onDestroyed }

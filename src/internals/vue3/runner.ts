import * as vue from 'vue-demi'
import { isDev } from '../dev'
import { noop, toArray } from '../utils'
import type { Hook } from '../vm'
import { cachedOptions, type Instance, type Vue3Vm } from './instance'

/** Vue's own `onMounted`, or one of its siblings, with the internal instance as its target. */
export type NativeRegister = (hook: () => unknown, target: Instance) => unknown

/**
 * Runs `fn` with `instance` as the current one. Vue's `injectHook` does that only for a hook, so `fn` is registered as
 * one, called, and removed again.
 */
export function runAsCurrent(instance: Instance, fn: () => void): void {
  const { ec } = instance
  instance.ec = []
  // Of all hooks, this alone is also registered on the server.
  ;(vue.onErrorCaptured as unknown as NativeRegister)(() => fn(), instance)
  const [hook] = instance.ec
  instance.ec = ec
  hook()
}

export const runVmAsCurrent = (vm: Vue3Vm, fn: () => void): void => runAsCurrent(vm.$, fn)

/**
 * A named import of `handleError` would fail a build on 2.7. So the error is thrown in a watcher, from where Vue passes
 * it to `handleError`.
 */
export function reportError(vm: Vue3Vm, error: unknown): void {
  const instance = vm.$
  // A stand-in, on which hooks and watchers still work after teardown.
  const standIn = {
    ...instance,
    proxy: vm,
    isUnmounted: false,
    scope: vue.effectScope(true),
  } as unknown as Instance
  if (isDev && !instance.appContext.config.errorHandler) {
    // Log it, as Vue's production build does. In development it would throw, and stop other clean-ups.
    const errorHandler = (unhandled: unknown): void => console.error(unhandled)
    standIn.appContext = { ...instance.appContext, config: { errorHandler } }
  }
  const fail = (): never => {
    throw error
  }
  runAsCurrent(standIn, () => {
    const stop = vue.watch(noop, fail, { immediate: true })
    stop()
  })
}

/**
 * Calls `hook` once, before any other hook of a later phase. Call this by the end of `created`. Vue's `applyOptions`
 * then appends the Options hooks to their lists. So `hook` is put first in each list that can be the first to run:
 * `beforeMount` in the browser, and the other two on the server.
 */
export function runAfterOptions(instance: Instance, hook: Hook): void {
  const { errorCaptured, serverPrefetch } = cachedOptions(instance)
  instance.bm = [hook, ...toArray(instance.bm)]
  if (errorCaptured) instance.ec = [hook, ...toArray(instance.ec)]
  if (serverPrefetch) instance.sp = [hook, ...toArray(instance.sp)]
}

// The functions of Vue 3's that need a current instance. These versions also work in the host's components.
import * as runtime from '@vue/runtime-dom'
import * as vue from 'vue-demi'
import type { Callback, Handler } from '../../../internals/utils'
import type { Vue2Instance } from '../../../hosts/vue2Types'
import { nextHostJobId, queueInHost } from '../../../hosts/onVue2/hostVue'
import {
  currentInstance,
  setCurrentInstance,
  setInSsrSetup,
} from '../../../hosts/onVue2/runtime/globalObject'
import { guestInHook } from '../../../hosts/onVue2/runtime/hostSide'
import { viewOf } from '../../../border'

/** The host's component whose setup, hook or render is running, unless a guest's is running inside that. */
function currentHostVm(): Vue2Instance | undefined {
  const vm = vue.getCurrentInstance()?.proxy as unknown as (Vue2Instance & { _isGuest?: true }) | undefined
  if (!vm || vm._isGuest) return undefined
  const guest = runtime.getCurrentInstance() as typeof guestInHook
  // The host's current instance would be that guest, had its hook not gone on to run a component of the host's.
  return !guest || guest === guestInHook || guest.isVue2Instance ? vm : undefined
}

function alsoInHost<Fn extends Callback>(fn: Fn): Fn {
  return function (...args: never[]) {
    const vm = currentHostVm()
    if (!vm) return fn(...args)
    const outer = currentInstance
    setCurrentInstance(viewOf(vm))
    try {
      return fn(...args)
    } finally {
      setCurrentInstance(outer)
    }
  } as Fn
}

export const getCurrentInstance = /* @__PURE__ */ alsoInHost(runtime.getCurrentInstance)
export const hasInjectionContext = /* @__PURE__ */ alsoInHost(runtime.hasInjectionContext)
export const inject = /* @__PURE__ */ alsoInHost(runtime.inject)
export const provide = /* @__PURE__ */ alsoInHost(runtime.provide)
export const onActivated = /* @__PURE__ */ alsoInHost(runtime.onActivated)
export const onBeforeMount = /* @__PURE__ */ alsoInHost(runtime.onBeforeMount)
export const onBeforeUnmount = /* @__PURE__ */ alsoInHost(runtime.onBeforeUnmount)
export const onBeforeUpdate = /* @__PURE__ */ alsoInHost(runtime.onBeforeUpdate)
export const onDeactivated = /* @__PURE__ */ alsoInHost(runtime.onDeactivated)
export const onErrorCaptured = /* @__PURE__ */ alsoInHost(runtime.onErrorCaptured)
export const onMounted = /* @__PURE__ */ alsoInHost(runtime.onMounted)
export const onRenderTracked = /* @__PURE__ */ alsoInHost(runtime.onRenderTracked)
export const onRenderTriggered = /* @__PURE__ */ alsoInHost(runtime.onRenderTriggered)
export const onServerPrefetch = /* @__PURE__ */ alsoInHost(runtime.onServerPrefetch)
export const onUnmounted = /* @__PURE__ */ alsoInHost(runtime.onUnmounted)
export const onUpdated = /* @__PURE__ */ alsoInHost(runtime.onUpdated)
export const useAttrs = /* @__PURE__ */ alsoInHost(runtime.useAttrs)
export const useId = /* @__PURE__ */ alsoInHost(runtime.useId)
export const useModel = /* @__PURE__ */ alsoInHost(runtime.useModel)
export const useSlots = /* @__PURE__ */ alsoInHost(runtime.useSlots)
export const useTemplateRef = /* @__PURE__ */ alsoInHost(runtime.useTemplateRef)

export const useCssModule = (name?: string): Record<string, string> =>
  currentHostVm() ? vue.useCssModule(name) : runtime.useCssModule(name)

export const useSSRContext = (): unknown => currentHostVm()?.$ssrContext ?? runtime.useSSRContext()

/** Only the host's own queue can put a watcher ahead of the render of one of the host's components. */
function createHostScheduler(): (job: () => void, isFirstRun: boolean) => void {
  const id = nextHostJobId()
  return (run, isFirstRun) => (isFirstRun ? run() : queueInHost({ id, run }))
}

/** `optionsIndex` is the position of the watch options among the arguments of `watcher`. */
function watchAlsoInHost<Fn extends Callback>(watcher: Fn, optionsIndex: number): Fn {
  const start = alsoInHost(watcher) as unknown as Handler
  return function (...args: unknown[]) {
    const vm = currentHostVm()
    // Vue 3 takes only `undefined` for no options.
    const options = (args[optionsIndex] ??= {}) as runtime.WatchOptions
    if (!vm || options.flush === 'sync') return start(...args)
    if (!vm.$isServer) {
      // With `flush: 'sync'`, Vue's `doWatch` keeps the scheduler that it is given.
      if (options.flush !== 'post')
        args[optionsIndex] = { ...options, flush: 'sync', scheduler: createHostScheduler() }
      return start(...args)
    }
    setInSsrSetup(true)
    try {
      return start(...args)
    } finally {
      setInSsrSetup(false)
    }
  } as unknown as Fn
}

export const watch = /* @__PURE__ */ watchAlsoInHost(runtime.watch, 2)
export const watchEffect = /* @__PURE__ */ watchAlsoInHost(runtime.watchEffect, 1)
export const watchPostEffect: typeof runtime.watchPostEffect = (effect, options) =>
  watchEffect(effect, { ...options, flush: 'post' })
export const watchSyncEffect = /* @__PURE__ */ alsoInHost(runtime.watchSyncEffect)

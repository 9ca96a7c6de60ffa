// Vue 2's Composition API in a component of Vue 3, or in a scope of Vue 3's such as that of a Pinia store.
// This replaces the functions on Vue 2's constructor, which is also its CommonJS module.
import * as vue from 'vue-demi'
import { hookNameOf, PHASES } from '../../../internals/phases'
import { isObject, type Handler } from '../../../internals/utils'
import type { Vue2Instance } from '../../vue2Types'
import type { Vue3Instance } from '../../vue3Types'
import { callVue3Slot } from '../reactivity'
import { innermostVue3Instance, innermostVue3Scope } from './current'
import { twinInVue3, twinsInVue2, type Vue2Scope } from './scopes'

export type Vue2Api = Record<string, Handler>

/** The functions of Vue 3's that do for its components what those of Vue 2 do for Vue 2's. */
const forComponents = (): Record<string, unknown> => ({
  ...{ onBeforeMount: vue.onBeforeMount, onMounted: vue.onMounted, onBeforeUpdate: vue.onBeforeUpdate },
  ...{ onUpdated: vue.onUpdated, onBeforeUnmount: vue.onBeforeUnmount, onUnmounted: vue.onUnmounted },
  ...{ onActivated: vue.onActivated, onDeactivated: vue.onDeactivated, onErrorCaptured: vue.onErrorCaptured },
  ...{
    onServerPrefetch: vue.onServerPrefetch,
    onRenderTracked: vue.onRenderTracked,
    onRenderTriggered: vue.onRenderTriggered,
  },
  ...{ provide: vue.provide, inject: vue.inject, useAttrs: vue.useAttrs, useSlots: vue.useSlots },
})

const watchers = (): Record<string, unknown> => ({
  ...{ watch: vue.watch, watchEffect: vue.watchEffect },
  ...{ watchPostEffect: vue.watchPostEffect, watchSyncEffect: vue.watchSyncEffect },
})

function shareComponentFunctions(api: Vue2Api, standInOf: (instance: Vue3Instance) => Vue2Instance): void {
  const hookNames = PHASES.map(hookNameOf)
  for (const [name, ofVue3] of Object.entries(forComponents() as Vue2Api)) {
    const native = api[name]
    api[name] = (...args) => {
      const hasTarget = hookNames.includes(name) && args[1]
      return (!hasTarget && innermostVue3Instance() ? ofVue3 : native)(...args)
    }
  }
  const { getCurrentInstance } = api
  api.getCurrentInstance = () => {
    const instance = innermostVue3Instance()
    return instance ? { proxy: standInOf(instance) } : getCurrentInstance()
  }
}

function shareWatchers(api: Vue2Api): void {
  for (const [name, ofVue3] of Object.entries(watchers() as Vue2Api)) {
    const native = api[name]
    // Vue 2's `watch` refuses a reactive object of Vue 3's as its source.
    api[name] = (...args) =>
      innermostVue3Scope() || [args[0]].flat().some(vue.isProxy)
        ? callVue3Slot(() => ofVue3(...args))
        : native(...args)
  }
}

function shareScopes(api: Vue2Api): void {
  const { effectScope, EffectScope } = api
  const { run }: Vue2Scope = EffectScope.prototype
  const twinInVue2 = twinsInVue2(() => effectScope(true) as Vue2Scope)
  for (const name of ['computed', 'effectScope', 'getCurrentScope', 'onScopeDispose']) {
    const native = api[name]
    api[name] = (...args) => {
      const scope = innermostVue3Scope()
      return scope ? run.call(twinInVue2(scope), () => native(...args)) : native(...args)
    }
  }
  EffectScope.prototype.run = function (this: Vue2Scope, task: () => unknown) {
    return run.call(this, () => twinInVue3(this).run(task))
  }
}

/** Vue 3's `watch`, and Pinia, know a reactive object by this flag. */
function flagReactiveObjects(api: Vue2Api): void {
  const { reactive } = api
  api.reactive = (target) => {
    if (isObject(target) && !vue.isProxy(target))
      Reflect.defineProperty(target, '__v_isReactive', { value: true })
    return vue.isProxy(target) ? target : reactive(target)
  }
}

export function serveVue2Composables(
  api: Vue2Api,
  standInOf: (instance: Vue3Instance) => Vue2Instance,
): void {
  shareComponentFunctions(api, standInOf)
  shareWatchers(api)
  shareScopes(api)
  flagReactiveObjects(api)
}

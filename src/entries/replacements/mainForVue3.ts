// What code of Vue 3's gets for `vue-lockstep` in a Vue 3 app that has old files. The main entry serves one major, so
// there is a copy for each. A hook goes to the copy for the component that is running.
import * as onVue2 from '#main/onVue2'
import * as onVue3 from 'vue-lockstep'
import { isFunction, type Callback, type Data } from '../../internals/utils'
import { automatic } from './automatic'

export * from 'vue-lockstep'

const byComponent = <Fn extends Callback>(ofVue2: Fn, ofVue3: Fn): Fn =>
  ((...args) => {
    const hasVue2Target = args.some(
      (each: unknown) => each instanceof (automatic.vue2ForOldFiles() as new () => object),
    )
    return (hasVue2Target || automatic.isVue2Innermost() ? ofVue2 : ofVue3)(...args)
  }) as Fn

export const onActivated = /* @__PURE__ */ byComponent(onVue2.onActivated, onVue3.onActivated)
export const onBeforeDeactivate = /* @__PURE__ */ byComponent(
  onVue2.onBeforeDeactivate,
  onVue3.onBeforeDeactivate,
)
export const onBeforeDestroy = /* @__PURE__ */ byComponent(onVue2.onBeforeDestroy, onVue3.onBeforeDestroy)
export const onBeforeMount = /* @__PURE__ */ byComponent(onVue2.onBeforeMount, onVue3.onBeforeMount)
export const onBeforeUnmount = /* @__PURE__ */ byComponent(onVue2.onBeforeUnmount, onVue3.onBeforeUnmount)
export const onBeforeUpdate = /* @__PURE__ */ byComponent(onVue2.onBeforeUpdate, onVue3.onBeforeUpdate)
export const onDeactivated = /* @__PURE__ */ byComponent(onVue2.onDeactivated, onVue3.onDeactivated)
export const onDestroyed = /* @__PURE__ */ byComponent(onVue2.onDestroyed, onVue3.onDestroyed)
export const onErrorCaptured = /* @__PURE__ */ byComponent(onVue2.onErrorCaptured, onVue3.onErrorCaptured)
export const onMounted = /* @__PURE__ */ byComponent(onVue2.onMounted, onVue3.onMounted)
export const onRemoved = /* @__PURE__ */ byComponent(onVue2.onRemoved, onVue3.onRemoved)
export const onRenderTracked = /* @__PURE__ */ byComponent(onVue2.onRenderTracked, onVue3.onRenderTracked)
export const onRenderTriggered = /* @__PURE__ */ byComponent(
  onVue2.onRenderTriggered,
  onVue3.onRenderTriggered,
)
export const onServerPrefetch = /* @__PURE__ */ byComponent(onVue2.onServerPrefetch, onVue3.onServerPrefetch)
export const onUnmounted = /* @__PURE__ */ byComponent(onVue2.onUnmounted, onVue3.onUnmounted)
export const onUpdated = /* @__PURE__ */ byComponent(onVue2.onUpdated, onVue3.onUpdated)
export const useAttrs = /* @__PURE__ */ byComponent(onVue2.useAttrs, onVue3.useAttrs)
export const useErrorBoundary = /* @__PURE__ */ byComponent(onVue2.useErrorBoundary, onVue3.useErrorBoundary)
export const useInterruptReactive = /* @__PURE__ */ byComponent(
  onVue2.useInterruptReactive,
  onVue3.useInterruptReactive,
)
export const useLifecycleState = /* @__PURE__ */ byComponent(
  onVue2.useLifecycleState,
  onVue3.useLifecycleState,
)
export const useOnMounted = /* @__PURE__ */ byComponent(onVue2.useOnMounted, onVue3.useOnMounted)
export const useOnUpdated = /* @__PURE__ */ byComponent(onVue2.useOnUpdated, onVue3.useOnUpdated)
export const useUnmounted = /* @__PURE__ */ byComponent(onVue2.useUnmounted, onVue3.useUnmounted)
export const whileActive = /* @__PURE__ */ byComponent(onVue2.whileActive, onVue3.whileActive)
export const whileMounted = /* @__PURE__ */ byComponent(onVue2.whileMounted, onVue3.whileMounted)
export const interruptReactive = /* @__PURE__ */ byComponent(
  onVue2.interruptReactive,
  onVue3.interruptReactive,
)

/** An old file may import the component, as it did on 2.7. */
export function defineComponent(...args: never[]): unknown {
  const component: unknown = (onVue3.defineComponent as Callback)(...args)
  automatic.noteVue3(component)
  return component
}

/** It serves both majors, whether it is given the app or Vue 2. */
export const LockstepPlugin: typeof onVue3.LockstepPlugin = {
  install(target, options) {
    const Vue = automatic.vue2ForOldFiles() as { options: Data; mixin(options: Data): void }
    const installOnApp = (app: object): void => onVue3.LockstepPlugin.install(app, options)
    if (isFunction(target)) Vue.mixin({ installOnApps: installOnApp })
    else installOnApp(target)
    if (!Vue.options.lockstep) onVue2.LockstepPlugin.install(Vue, options)
  },
}

export const getMigrationReport: typeof onVue3.getMigrationReport = () => [
  ...onVue2.getMigrationReport(),
  ...onVue3.getMigrationReport(),
]

export const formatMigrationReport: typeof onVue3.formatMigrationReport = (rows) => {
  const format = onVue2.formatMigrationReport
  // Behind its own rows, the copy for Vue 2 says how many components are left.
  const progress = rows ? '' : format().slice(format(onVue2.getMigrationReport()).length)
  return format(rows ?? getMigrationReport()) + progress
}

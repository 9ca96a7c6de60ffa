// Vue 3's API on Vue 2.7: a renderer of our own, on the host's dependency tracking. docs/architecture.md has the map.
export { fromHost } from './host/fromHost'
export { toHost } from './host/toHost'

export { computed } from './reactivity/computed'
export { effect, ReactiveEffect, stop } from './reactivity/effect'
export { isProxy, isReactive, isReadonly, isRef, isShallow, markRaw, toRaw } from './reactivity/flags'
export { reactive, readonly, shallowReactive, shallowReadonly } from './reactivity/reactive'
export {
  customRef,
  proxyRefs,
  ref,
  shallowRef,
  toRef,
  toRefs,
  toValue,
  triggerRef,
  unref,
} from './reactivity/ref'
export { EffectScope, effectScope, onScopeDispose } from './reactivity/scope'
export { watch, watchEffect, watchPostEffect, watchSyncEffect } from './reactivity/watch'
export { getCurrentWatcher, onWatcherCleanup } from './reactivity/watcher'
export { nextTick } from './scheduler/flush'
export { queuePostFlushCb } from './scheduler/postFlush'

export { cloneVNode, mergeProps } from './vnode/clone'
export {
  createCommentVNode,
  createElementVNode,
  createStaticVNode,
  createTextVNode,
  createVNode,
  guardReactiveProps,
  h,
} from './vnode/create'
export { withDirectives } from './vnode/directives'
export { Comment, Fragment, isVNode, Static, Text } from './vnode/vnode'

export { defineAsyncComponent } from './component/async'
export {
  ssrContextKey,
  useAttrs,
  useCssModule,
  useId,
  useSlots,
  useSSRContext,
  useTemplateRef,
} from './component/composables'
export { getCurrentInstance, popScopeId, pushScopeId } from './component/current'
export { defineComponent } from './component/define'
export { hasInjectionContext, inject, provide } from './component/inject'
export {
  onActivated,
  onBeforeMount,
  onBeforeUnmount,
  onBeforeUpdate,
  onDeactivated,
  onErrorCaptured,
  onMounted,
  onRenderTracked,
  onRenderTriggered,
  onServerPrefetch,
  onUnmounted,
  onUpdated,
} from './component/lifecycle'
export { useModel } from './component/useModel'
export { callWithAsyncErrorHandling, callWithErrorHandling, ErrorCodes, handleError } from './errors/handle'
export { warn } from './errors/warn'

export { KeepAlive } from './builtins/keepAlive'
export { Suspense } from './builtins/suspense'
export { Teleport } from './builtins/teleport'
export { getTransitionRawChildren, setTransitionHooks } from './builtins/transition/assign'
export { BaseTransition, BaseTransitionPropsValidators } from './builtins/transition/baseTransition'
export { resolveTransitionHooks, useTransitionState } from './builtins/transition/hooks'
export { Transition } from './builtins/transition/transition'
export { TransitionGroup } from './builtins/transition/transitionGroup'
export { vModelCheckbox, vModelRadio } from './directives/model/checkable'
export { vModelDynamic } from './directives/model/dynamic'
export { vModelSelect } from './directives/model/select'
export { vModelText } from './directives/model/text'
export { withKeys, withModifiers } from './directives/modifiers'
export { vShow } from './directives/show'

export { createApp, version } from './app/createApp'
export { createSSRApp, hydrate } from './app/createSSRApp'
export { render } from './renderer/render'

export {
  createBlock,
  createElementBlock,
  isMemoSame,
  openBlock,
  setBlockTracking,
  withMemo,
} from './compiled/blocks'
export { useCssVars } from './compiled/cssVariables'
export { renderList, toDisplayString, toHandlers } from './compiled/helpers'
export { resolveComponent, resolveDirective, resolveDynamicComponent } from './compiled/resolve'
export {
  createPropsRestProxy,
  defineEmits,
  defineExpose,
  defineModel,
  defineOptions,
  defineProps,
  defineSlots,
  mergeDefaults,
  mergeModels,
  withDefaults,
} from './compiled/scriptSetup'
export { createSlots, renderSlot } from './compiled/slots'
export { withCtx, withScopeId } from './compiled/withCtx'
export { normalizeClass, normalizeProps, normalizeStyle } from './shared/classAndStyle'
export { camelize, capitalize, toHandlerKey } from './shared/names'

export {
  compile,
  createHydrationRenderer,
  createRenderer,
  defineCustomElement,
  defineSSRCustomElement,
  hydrateOnIdle,
  hydrateOnInteraction,
  hydrateOnMediaQuery,
  hydrateOnVisible,
  isRuntimeOnly,
  registerRuntimeCompiler,
  transformVNodeArgs,
  useHost,
  useShadowRoot,
  VueElement,
  withAsyncContext,
} from './unsupported'

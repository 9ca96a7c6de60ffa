// `vue-lockstep/vue`. On Vue 3 it is Vue itself, and on 2.7 the adapter in ./vue2.
//
// Each name is picked by a comparison of its own, in a call that is marked as pure. That is the one form which
// bundlers fold, so that a Vue 3 app has none of the adapter, and a 2.7 app only the parts that it imports.
import * as vue from 'vue-demi'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

// Whatever else the running Vue has.
export * from 'vue'

// Between the majors
export const toHost = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.toHost : vue3.toHost))()
export const fromHost = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.fromHost : vue3.fromHost))()
export const shareApp = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.shareApp : vue3.shareApp))()
export const markAsVue3 = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.markAsVue3 : vue3.markAsVue3))()
export const supportNuxt = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.supportNuxt : vue3.supportNuxt))()

/** Only its type does anything: see ./files/index.d.cts. */
export const withPortableTypes = <Component>(component: Component): Component => component

// Not public: `vue-lockstep/reactivity` gets the one copy of the reactivity through this.
export const __reactivity = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.reactivity : undefined))()

// Reactivity
export const computed = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.computed : vue.computed))()
export const customRef = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.customRef : vue.customRef))()
export const effect = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.effect : vue.effect))()
export const EffectScope = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.EffectScope : vue.EffectScope))()
export const effectScope = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.effectScope : vue.effectScope))()
export const getCurrentScope = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.getCurrentScope : vue.getCurrentScope)()
export const getCurrentWatcher = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.getCurrentWatcher : vue.getCurrentWatcher)()
export const isProxy = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.isProxy : vue.isProxy))()
export const isReactive = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.isReactive : vue.isReactive))()
export const isReadonly = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.isReadonly : vue.isReadonly))()
export const isRef = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.isRef : vue.isRef))()
export const isShallow = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.isShallow : vue.isShallow))()
export const markRaw = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.markRaw : vue.markRaw))()
export const nextTick = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.nextTick : vue.nextTick))()
export const onScopeDispose = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.onScopeDispose : vue.onScopeDispose)()
export const onWatcherCleanup = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.onWatcherCleanup : vue.onWatcherCleanup)()
export const proxyRefs = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.proxyRefs : vue.proxyRefs))()
export const queuePostFlushCb = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.queuePostFlushCb : vue.queuePostFlushCb)()
export const reactive = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.reactive : vue.reactive))()
export const ReactiveEffect = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.ReactiveEffect : vue.ReactiveEffect)()
export const readonly = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.readonly : vue.readonly))()
export const ref = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.ref : vue.ref))()
export const shallowReactive = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.shallowReactive : vue.shallowReactive)()
export const shallowReadonly = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.shallowReadonly : vue.shallowReadonly)()
export const shallowRef = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.shallowRef : vue.shallowRef))()
export const stop = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.stop : vue.stop))()
export const toRaw = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.toRaw : vue.toRaw))()
export const toRef = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.toRef : vue.toRef))()
export const toRefs = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.toRefs : vue.toRefs))()
export const toValue = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.toValue : vue.toValue))()
export const triggerRef = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.triggerRef : vue.triggerRef))()
export const unref = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.unref : vue.unref))()
export const watch = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.watch : vue.watch))()
export const watchEffect = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.watchEffect : vue.watchEffect))()
export const watchPostEffect = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.watchPostEffect : vue.watchPostEffect)()
export const watchSyncEffect = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.watchSyncEffect : vue.watchSyncEffect)()

// Vnodes
export const cloneVNode = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.cloneVNode : vue.cloneVNode))()
export const Comment = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.Comment : vue.Comment))()
export const createCommentVNode = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.createCommentVNode : vue.createCommentVNode)()
export const createElementVNode = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.createElementVNode : vue.createElementVNode)()
export const createStaticVNode = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.createStaticVNode : vue.createStaticVNode)()
export const createTextVNode = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.createTextVNode : vue.createTextVNode)()
export const createVNode = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.createVNode : vue.createVNode))()
export const Fragment = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.Fragment : vue.Fragment))()
export const guardReactiveProps = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.guardReactiveProps : vue.guardReactiveProps)()
export const h = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.h : vue.h))()
export const isVNode = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.isVNode : vue.isVNode))()
export const mergeProps = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.mergeProps : vue.mergeProps))()
export const Static = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.Static : vue.Static))()
export const Text = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.Text : vue.Text))()
export const withDirectives = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.withDirectives : vue.withDirectives)()

// Components
export const callWithAsyncErrorHandling = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.callWithAsyncErrorHandling : vue.callWithAsyncErrorHandling)()
export const callWithErrorHandling = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.callWithErrorHandling : vue.callWithErrorHandling)()
export const defineAsyncComponent = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.defineAsyncComponent : vue.defineAsyncComponent)()
export const defineComponent = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.defineComponent : vue.defineComponent)()
export const ErrorCodes = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.ErrorCodes : vue.ErrorCodes))()
export const getCurrentInstance = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.getCurrentInstance : vue.getCurrentInstance)()
export const handleError = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.handleError : vue.handleError))()
export const hasInjectionContext = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.hasInjectionContext : vue.hasInjectionContext)()
export const inject = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.inject : vue.inject))()
export const onActivated = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.onActivated : vue.onActivated))()
export const onBeforeMount = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.onBeforeMount : vue.onBeforeMount)()
export const onBeforeUnmount = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.onBeforeUnmount : vue.onBeforeUnmount)()
export const onBeforeUpdate = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.onBeforeUpdate : vue.onBeforeUpdate)()
export const onDeactivated = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.onDeactivated : vue.onDeactivated)()
export const onErrorCaptured = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.onErrorCaptured : vue.onErrorCaptured)()
export const onMounted = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.onMounted : vue.onMounted))()
export const onRenderTracked = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.onRenderTracked : vue.onRenderTracked)()
export const onRenderTriggered = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.onRenderTriggered : vue.onRenderTriggered)()
export const onServerPrefetch = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.onServerPrefetch : vue.onServerPrefetch)()
export const onUnmounted = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.onUnmounted : vue.onUnmounted))()
export const onUpdated = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.onUpdated : vue.onUpdated))()
export const popScopeId = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.popScopeId : vue.popScopeId))()
export const provide = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.provide : vue.provide))()
export const pushScopeId = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.pushScopeId : vue.pushScopeId))()
export const ssrContextKey = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.ssrContextKey : vue.ssrContextKey)()
export const useAttrs = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.useAttrs : vue.useAttrs))()
export const useCssModule = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.useCssModule : vue.useCssModule)()
export const useId = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.useId : vue.useId))()
export const useModel = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.useModel : vue.useModel))()
export const useSlots = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.useSlots : vue.useSlots))()
export const useSSRContext = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.useSSRContext : vue.useSSRContext)()
export const useTemplateRef = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.useTemplateRef : vue.useTemplateRef)()
export const warn = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.warn : vue.warn))()

// Built-ins
export const BaseTransition = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.BaseTransition : vue.BaseTransition)()
export const BaseTransitionPropsValidators = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.BaseTransitionPropsValidators : vue.BaseTransitionPropsValidators)()
export const getTransitionRawChildren = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.getTransitionRawChildren : vue.getTransitionRawChildren)()
export const KeepAlive = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.KeepAlive : vue.KeepAlive))()
export const resolveTransitionHooks = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.resolveTransitionHooks : vue.resolveTransitionHooks)()
export const setTransitionHooks = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.setTransitionHooks : vue.setTransitionHooks)()
export const Suspense = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.Suspense : vue.Suspense))()
export const Teleport = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.Teleport : vue.Teleport))()
export const Transition = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.Transition : vue.Transition))()
export const TransitionGroup = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.TransitionGroup : vue.TransitionGroup)()
export const useTransitionState = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.useTransitionState : vue.useTransitionState)()
export const vModelCheckbox = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.vModelCheckbox : vue.vModelCheckbox)()
export const vModelDynamic = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.vModelDynamic : vue.vModelDynamic)()
export const vModelRadio = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.vModelRadio : vue.vModelRadio))()
export const vModelSelect = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.vModelSelect : vue.vModelSelect)()
export const vModelText = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.vModelText : vue.vModelText))()
export const vShow = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.vShow : vue.vShow))()
export const withKeys = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.withKeys : vue.withKeys))()
export const withModifiers = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.withModifiers : vue.withModifiers)()

// The app
export const createApp = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.createApp : vue.createApp))()
export const createSSRApp = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.createSSRApp : vue.createSSRApp)()
export const hydrate = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.hydrate : vue.hydrate))()
export const render = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.render : vue.render))()
export const version = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.version : vue.version))()

// What compiled code calls
export const camelize = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.camelize : vue.camelize))()
export const capitalize = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.capitalize : vue.capitalize))()
export const createBlock = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.createBlock : vue.createBlock))()
export const createElementBlock = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.createElementBlock : vue.createElementBlock)()
export const createPropsRestProxy = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.createPropsRestProxy : vue.createPropsRestProxy)()
export const createSlots = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.createSlots : vue.createSlots))()
export const defineEmits = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.defineEmits : vue.defineEmits))()
export const defineExpose = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.defineExpose : vue.defineExpose)()
export const defineModel = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.defineModel : vue.defineModel))()
export const defineOptions = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.defineOptions : vue.defineOptions)()
export const defineProps = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.defineProps : vue.defineProps))()
export const defineSlots = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.defineSlots : vue.defineSlots))()
export const isMemoSame = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.isMemoSame : vue.isMemoSame))()
export const mergeDefaults = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.mergeDefaults : vue.mergeDefaults)()
export const mergeModels = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.mergeModels : vue.mergeModels))()
export const normalizeClass = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.normalizeClass : vue.normalizeClass)()
export const normalizeProps = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.normalizeProps : vue.normalizeProps)()
export const normalizeStyle = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.normalizeStyle : vue.normalizeStyle)()
export const openBlock = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.openBlock : vue.openBlock))()
export const renderList = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.renderList : vue.renderList))()
export const renderSlot = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.renderSlot : vue.renderSlot))()
export const resolveComponent = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.resolveComponent : vue.resolveComponent)()
export const resolveDirective = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.resolveDirective : vue.resolveDirective)()
export const resolveDynamicComponent = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.resolveDynamicComponent : vue.resolveDynamicComponent)()
export const setBlockTracking = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.setBlockTracking : vue.setBlockTracking)()
export const toDisplayString = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.toDisplayString : vue.toDisplayString)()
export const toHandlerKey = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.toHandlerKey : vue.toHandlerKey)()
export const toHandlers = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.toHandlers : vue.toHandlers))()
export const useCssVars = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.useCssVars : vue.useCssVars))()
export const withCtx = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.withCtx : vue.withCtx))()
export const withDefaults = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.withDefaults : vue.withDefaults)()
export const withMemo = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.withMemo : vue.withMemo))()
export const withScopeId = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.withScopeId : vue.withScopeId))()

// Custom elements, custom renderers and lazy hydration
export const compile = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.compile : vue.compile))()
export const createHydrationRenderer = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.createHydrationRenderer : vue.createHydrationRenderer)()
export const createRenderer = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.createRenderer : vue.createRenderer)()
export const defineCustomElement = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.defineCustomElement : vue.defineCustomElement)()
export const defineSSRCustomElement = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.defineSSRCustomElement : vue.defineSSRCustomElement)()
export const hydrateOnIdle = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.hydrateOnIdle : vue.hydrateOnIdle)()
export const hydrateOnInteraction = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.hydrateOnInteraction : vue.hydrateOnInteraction)()
export const hydrateOnMediaQuery = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.hydrateOnMediaQuery : vue.hydrateOnMediaQuery)()
export const hydrateOnVisible = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.hydrateOnVisible : vue.hydrateOnVisible)()
export const isRuntimeOnly = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.isRuntimeOnly : vue.isRuntimeOnly)()
export const registerRuntimeCompiler = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.registerRuntimeCompiler : vue.registerRuntimeCompiler)()
export const transformVNodeArgs = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.transformVNodeArgs : vue.transformVNodeArgs)()
export const useHost = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.useHost : vue.useHost))()
export const useShadowRoot = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.useShadowRoot : vue.useShadowRoot)()
export const VueElement = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.VueElement : vue.VueElement))()
export const withAsyncContext = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.withAsyncContext : vue.withAsyncContext)()

// What Vue exports for its own tools
export const assertNumber = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.assertNumber : vue.assertNumber)()
export const compatUtils = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.compatUtils : vue.compatUtils))()
export const DeprecationTypes = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.DeprecationTypes : vue.DeprecationTypes)()
export const devtools = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.devtools : vue.devtools))()
export const ErrorTypeStrings = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.ErrorTypeStrings : vue.ErrorTypeStrings)()
export const initCustomFormatter = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.initCustomFormatter : vue.initCustomFormatter)()
export const initDirectivesForSSR = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.initDirectivesForSSR : vue.initDirectivesForSSR)()
export const nodeOps = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.nodeOps : vue.nodeOps))()
export const patchProp = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.patchProp : vue.patchProp))()
export const resolveFilter = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.resolveFilter : vue.resolveFilter)()
export const setDevtoolsHook = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.setDevtoolsHook : vue.setDevtoolsHook)()
export const ssrUtils = /* @__PURE__ */ (() => (vue.version < '3' ? vue2.ssrUtils : vue.ssrUtils))()
export const TrackOpTypes = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.TrackOpTypes : vue.TrackOpTypes)()
export const TriggerOpTypes = /* @__PURE__ */ (() =>
  vue.version < '3' ? vue2.TriggerOpTypes : vue.TriggerOpTypes)()

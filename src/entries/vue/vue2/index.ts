// Vue 3's API on Vue 2.7: Vue 3's own runtime, on the host's dependency tracking. docs/architecture.md has the map.
export * from '@vue/runtime-dom'

// Of two exports with the same name, these count.
export { fromHost, shareApp, toHost } from './crossings'
export { markAsVue3 } from './marked'
export { supportNuxt } from './prepareHost'
export {
  getCurrentInstance,
  hasInjectionContext,
  inject,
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
  provide,
  useAttrs,
  useCssModule,
  useId,
  useModel,
  useSlots,
  useSSRContext,
  useTemplateRef,
  watch,
  watchEffect,
  watchPostEffect,
  watchSyncEffect,
} from './inHostComponents'
export { resolveComponent, resolveDirective, resolveDynamicComponent } from './resolveAssets'

export * as reactivity from '../../../hosts/onVue2/reactivity'

/** Vue 3's runtime build has no compiler either. */
export function compile(): never {
  throw new Error(
    '[vue-lockstep] compile() is not available on Vue 2.7. Compile templates at build time, in .vue files.',
  )
}

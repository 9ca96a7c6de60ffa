export {
  onActivated,
  onBeforeDestroy,
  onBeforeMount,
  onBeforeUnmount,
  onBeforeUpdate,
  onDeactivated,
  onDestroyed,
  onErrorCaptured,
  onMounted,
  onRenderTracked,
  onRenderTriggered,
  onServerPrefetch,
  onUnmounted,
  onUpdated,
} from './hooks'
export type { ErrorCapturedArgs, LifecycleHook } from './hooks'
export type { ComponentInstance, HookTarget } from './hooks/target'
export type { Order } from './phases'
export type { Stop } from './shared'

export { defineComponent } from './options/defineComponent'
export { withLockstep } from './options/withLockstep'
export type { LockstepOptions } from './options/order'
export { defineDirective } from './options/defineDirective'
export type {
  Directive,
  DirectiveBinding,
  DirectiveDefinition,
  DirectiveHook,
} from './options/defineDirective'

export { LockstepPlugin } from './plugin'
export type { LockstepPluginOptions } from './plugin'
export { formatMigrationReport, getMigrationReport } from './plugin/report'
export type { MigrationEntry, MigrationKind } from './plugin/report'

export type { Cleanup, LifecycleEffect } from './composables/effect'
export { useErrorBoundary } from './composables/useErrorBoundary'
export type { ErrorBoundary, ErrorBoundaryOptions } from './composables/useErrorBoundary'
export { useOnMounted } from './composables/useOnMounted'
export { useOnUpdated } from './composables/useOnUpdated'
export type { UseOnUpdatedOptions } from './composables/useOnUpdated'
export { useUnmounted } from './composables/useUnmounted'
export { whileActive } from './composables/whileActive'
export { whileMounted } from './composables/whileMounted'
export { useLifecycleState } from './composables/useLifecycleState'
export type { LifecycleState } from './composables/useLifecycleState'
export { interruptReactive, useInterruptReactive } from './composables/interruptReactive'
export type { InterruptReactive } from './composables/interruptReactive'

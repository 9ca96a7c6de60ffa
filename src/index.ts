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
export type { ComponentInstance, HookTarget } from './internals/target'
export type { Order } from './phases'
export type { Stop } from './internals/utils'

export { defineComponent } from './component/defineComponent'
export { withLockstep } from './component/withLockstep'
export type { LockstepOptions } from './order/options'
export { defineDirective } from './directives/defineDirective'
export type {
  Directive,
  DirectiveBinding,
  DirectiveDefinition,
  DirectiveHook,
} from './directives/defineDirective'

export { LockstepPlugin } from './plugin'
export type { LockstepPluginOptions } from './plugin'
export { formatMigrationReport, getMigrationReport } from './report/entries'
export type { MigrationEntry, MigrationKind } from './report/entries'

export type { Cleanup, LifecycleEffect } from './effects/run'
export { useErrorBoundary } from './composables/useErrorBoundary'
export type { ErrorBoundary, ErrorBoundaryOptions } from './composables/useErrorBoundary'
export { useOnMounted } from './composables/useOnMounted'
export { useOnUpdated } from './composables/useOnUpdated'
export type { UseOnUpdatedOptions } from './composables/useOnUpdated'
export { useUnmounted } from './composables/useUnmounted'
export { whileActive } from './effects/whileActive'
export { whileMounted } from './effects/whileMounted'
export { useLifecycleState } from './composables/useLifecycleState'
export type { LifecycleState } from './composables/useLifecycleState'
export { interruptReactive, useInterruptReactive } from './pause/interruptReactive'
export type { InterruptReactive } from './pause/interruptReactive'

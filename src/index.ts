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

export { onBeforeDeactivate } from './deactivation'
export { onRemoved } from './removal'

export { defineComponent, withLockstep } from './component'
export type { LockstepOptions } from './order'

export { defineDirective } from './directives'
export type { Directive, DirectiveBinding, DirectiveDefinition, DirectiveHook } from './directives'

export { LockstepPlugin } from './plugin'
export type { LockstepPluginOptions } from './plugin'

export { formatMigrationReport, getMigrationReport } from './report'
export type { MigrationEntry, MigrationKind } from './report'

export { useErrorBoundary, useLifecycleState, useOnMounted, useOnUpdated, useUnmounted } from './composables'
export type { ErrorBoundary, ErrorBoundaryOptions, LifecycleState, UseOnUpdatedOptions } from './composables'

export { whileActive, whileMounted } from './effects'
export type { Cleanup, LifecycleEffect } from './effects'

export { interruptReactive, useInterruptReactive } from './pause'
export type { InterruptReactive } from './pause'

export { isVue2, isVue3 } from './internals/major'

export type { EventMethods } from './events'
export type { ComponentInstance, HookTarget } from './internals/target'
export type { Stop } from './internals/utils'
export type { Order } from './phases'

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
} from './lifecycle/hooks'
export type { ErrorCapturedArgs, LifecycleHook } from './lifecycle/hooks'

export { onBeforeDeactivate } from './lifecycle/deactivation'
export { onRemoved } from './lifecycle/removal'

export { defineComponent, withLockstep } from './lifecycle/component'
export type { LockstepOptions } from './lifecycle/order'

export { h, useAttrs } from './light'

export { defineDirective } from './lifecycle/directives'
export type { Directive, DirectiveBinding, DirectiveDefinition, DirectiveHook } from './lifecycle/directives'

export { LockstepPlugin } from './plugin'
export type { LockstepPluginOptions } from './plugin'

export { formatMigrationReport, getMigrationReport } from './report'
export type { MigrationEntry, MigrationKind, ReportOptions } from './report'

export {
  useErrorBoundary,
  useLifecycleState,
  useOnMounted,
  useOnUpdated,
  useUnmounted,
} from './lifecycle/composables'
export type {
  ErrorBoundary,
  ErrorBoundaryOptions,
  LifecycleState,
  UseOnUpdatedOptions,
} from './lifecycle/composables'

export { whileActive, whileMounted } from './lifecycle/effects'
export type { Cleanup, LifecycleEffect } from './lifecycle/effects'

export { interruptReactive, useInterruptReactive } from './lifecycle/pause'
export type { InterruptReactive } from './lifecycle/pause'

export { isVue2, isVue3 } from './internals/major'

export type { EventMethods } from './lifecycle/events'
export type { ComponentInstance, HookTarget } from './internals/target'
export type { Stop } from './internals/utils'
export type { Order } from './internals/phases'

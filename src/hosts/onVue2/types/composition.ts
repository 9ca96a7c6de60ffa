// Reactivity, and the functions that are called in `setup`.
import type * as vue from 'vue'
import type { Callback, Data } from '../../../internals/utils'
import type { ComponentInternalInstance } from './shapes'

export type MaybeRef<T = unknown> = T | vue.Ref<T>

export type MaybeRefOrGetter<T = unknown> = MaybeRef<T> | (() => T)

export type ModelRef<T> = vue.Ref<T> & [vue.Ref<T>, Record<string, true | undefined>]

interface DebuggerOptions {
  onTrack?(event: vue.DebuggerEvent): void
  onTrigger?(event: vue.DebuggerEvent): void
}

export interface WatchEffectOptions extends DebuggerOptions {
  flush?: 'pre' | 'post' | 'sync'
}

export interface WatchOptions extends WatchEffectOptions {
  immediate?: boolean
  deep?: boolean | number
  once?: boolean
}

/** Call it to stop the watcher. */
export interface WatchHandle {
  (): void
  stop(): void
  pause(): void
  resume(): void
}

export declare class ReactiveEffect<T = unknown> {
  constructor(fn: () => T)
  fn: () => T
  readonly active: boolean
  readonly dirty: boolean
  scheduler?: () => unknown
  onStop?: () => void
  run(): T
  runIfDirty(): void
  trigger(): void
  pause(): void
  resume(): void
  stop(): void
}

type EffectRunner<T = unknown> = (() => T) & { effect: ReactiveEffect<T> }

interface EffectOptions extends DebuggerOptions {
  scheduler?(): unknown
  allowRecurse?: boolean
  onStop?(): void
}

export declare function effect<T>(fn: () => T, options?: EffectOptions): EffectRunner<T>
export declare function stop(runner: EffectRunner): void
export declare function getCurrentWatcher(): ReactiveEffect | undefined
export declare function onWatcherCleanup(cleanup: () => void, failSilently?: boolean): void
export declare function queuePostFlushCb(callbacks: (() => void) | (() => void)[]): void
export declare function toValue<T>(source: MaybeRefOrGetter<T>): T
export declare const TrackOpTypes: { GET: 'get'; HAS: 'has'; ITERATE: 'iterate' }
export declare const TriggerOpTypes: { SET: 'set'; ADD: 'add'; DELETE: 'delete'; CLEAR: 'clear' }

export declare function hasInjectionContext(): boolean
export declare function useId(): string
export declare function useSSRContext<T = Data>(): T | undefined
export declare const ssrContextKey: unique symbol
export declare function useTemplateRef<T = unknown>(key: string): Readonly<vue.Ref<T | null>>
export declare function useModel<Props extends object, Name extends keyof Props & string>(
  props: Props,
  name: Name,
  options?: { get?(value: Props[Name]): Props[Name]; set?(value: Props[Name]): Props[Name] },
): ModelRef<Props[Name]>
export declare function useHost(): HTMLElement | null
export declare function useShadowRoot(): ShadowRoot | null

export declare const ErrorCodes: Record<
  | 'SETUP_FUNCTION'
  | 'RENDER_FUNCTION'
  | 'NATIVE_EVENT_HANDLER'
  | 'COMPONENT_EVENT_HANDLER'
  | 'VNODE_HOOK'
  | 'DIRECTIVE_HOOK'
  | 'TRANSITION_HOOK'
  | 'APP_ERROR_HANDLER'
  | 'APP_WARN_HANDLER'
  | 'FUNCTION_REF'
  | 'ASYNC_COMPONENT_LOADER'
  | 'SCHEDULER'
  | 'COMPONENT_UPDATE'
  | 'APP_UNMOUNT_CLEANUP',
  number
>

type Failing = [instance: ComponentInternalInstance | null, code: number | string]

export declare function handleError(error: unknown, ...rest: [...Failing, throwInDev?: boolean]): void
export declare function callWithErrorHandling(fn: Callback, ...rest: [...Failing, args?: unknown[]]): unknown
export declare function callWithAsyncErrorHandling(
  fn: unknown,
  ...rest: [...Failing, args?: unknown[]]
): unknown
export declare function warn(message: string, ...details: unknown[]): void

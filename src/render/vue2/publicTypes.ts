// The types that `vue-lockstep/vue` has on 2.7 for the names that Vue 2.7 lacks. See ../files/index.d.cts.
import type * as vue from 'vue'
import type { AsyncComponentOptions } from './component/async'
import type { Instance } from './component/instance'
import type { SetupContext } from './component/setup'
import type { Data } from './shared/values'
import type { VNode, VNodeChild } from './vnode/vnode'

export * from './index'
export type { AppConfig, AppContext } from './app/context'
export type { App, Plugin } from './app/createApp'
export type { KeepAliveProps } from './builtins/keepAlive'
export type { Slot, Slots } from './component/slots'
export type { WatchEffectOptions, WatchHandle, WatchOptions } from './reactivity/watch'
export type { Directive, DirectiveArguments, ObjectDirective } from './vnode/directives'
export type { AsyncComponentOptions, SetupContext, VNode, VNodeChild }

export type MaybeRef<T = unknown> = T | vue.Ref<T>

export type MaybeRefOrGetter<T = unknown> = MaybeRef<T> | (() => T)

export type ModelRef<T> = vue.Ref<T> & [vue.Ref<T>, Record<string, true | undefined>]

export declare function toValue<T>(source: MaybeRefOrGetter<T>): T

export declare function useTemplateRef<T = unknown>(key: string): Readonly<vue.Ref<T | null>>

export declare function useModel<Props extends object, Name extends keyof Props & string>(
  props: Props,
  name: Name,
  options?: { get?(value: Props[Name]): Props[Name]; set?(value: Props[Name]): Props[Name] },
): ModelRef<Props[Name]>

export interface ComponentInternalInstance extends Pick<
  Instance,
  | 'uid'
  | 'type'
  | 'vnode'
  | 'subTree'
  | 'appContext'
  | 'props'
  | 'attrs'
  | 'slots'
  | 'refs'
  | 'emit'
  | 'exposed'
  | 'isMounted'
  | 'isUnmounted'
> {
  proxy: vue.ComponentPublicInstance | null
  parent: ComponentInternalInstance | null
  root: ComponentInternalInstance
}

export interface FunctionalComponent<Props = Data> {
  (props: Props, context: Omit<SetupContext, 'expose'>): VNodeChild
  props?: (keyof Props)[] | object
  emits?: string[] | object
  inheritAttrs?: boolean
  displayName?: string
}

/** Vue 2.7's own types say that a slot gives its vnodes, which have at least this much. */
type Child = VNodeChild | { isRootInsert: boolean } | Child[]

type SlotFunction = { slot(props: never): Child }['slot']

type Children = Child | SlotFunction | Record<string, SlotFunction | boolean | undefined>

/** A prop that the component declares must have its type. */
type PropsFor<Type> = Data &
  (Type extends new () => { $props: infer Props }
    ? Partial<Props>
    : Type extends (props: infer Props, context: never) => unknown
      ? Partial<Props>
      : unknown)

export interface CreateVNode {
  <Type extends string | symbol | object>(
    type: Type,
    props?: PropsFor<Type> | null,
    ...children: Children[]
  ): VNode
  (type: string | symbol | object, children: Child | SlotFunction): VNode
}

type Loader<Component> = () => Promise<Component | { default: Component }>

export type DefineAsyncComponent = <Component extends object>(
  source: Loader<Component> | (Omit<AsyncComponentOptions, 'loader'> & { loader: Loader<Component> }),
) => Component

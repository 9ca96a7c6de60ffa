// The types of `vue-lockstep/vue`. On Vue 3 each is Vue's own. On 2.7, it is Vue's own where that has
// the same meaning, and otherwise the adapter's. What is ignored here is an error on one major only.
/* eslint-disable @typescript-eslint/ban-ts-comment */
import type * as vue from 'vue'
import type * as adapter from './adapter.cjs'

// Of two that have the same name, the first counts.
export * from 'vue'
// @ts-ignore
export * from './adapter.cjs'

type IsVue3 = 'createApp' extends keyof typeof vue ? true : false

type Either<OnVue3, OnVue2> = IsVue3 extends true ? OnVue3 : OnVue2

type Value<Name extends keyof typeof vue, OnVue2> = Either<(typeof vue)[Name], OnVue2>

// The names that Vue 2.7 has too, with another meaning.

export declare const h: Value<'h', adapter.CreateVNode>
export declare const getCurrentInstance: Value<
  'getCurrentInstance',
  () => adapter.ComponentInternalInstance | null
>
export declare const defineAsyncComponent: Value<'defineAsyncComponent', adapter.DefineAsyncComponent>
export declare const useSlots: Value<'useSlots', () => adapter.Slots>
export declare const nextTick: Value<
  'nextTick',
  <Result = void>(callback?: () => Result) => Promise<Awaited<Result>>
>
export declare const defineComponent: Value<'defineComponent', DefineFromSetup & typeof vue.defineComponent>
export declare const toRef: Value<'toRef', typeof vue.toRef & ToRef>
export declare const watch: Value<'watch', Watch>
export declare const watchEffect: Value<
  'watchEffect',
  (effect: (onCleanup: OnCleanup) => unknown, options?: adapter.WatchEffectOptions) => adapter.WatchHandle
>

// @ts-ignore
type NativeVNode<Node, El, Props> = vue.VNode<Node, El, Props>
// @ts-ignore
type VNodeDefaults = [vue.RendererNode, vue.RendererElement, NonNullable<vue.VNode['props']>]

export type VNode<Node = VNodeDefaults[0], El = VNodeDefaults[1], Props = VNodeDefaults[2]> = Either<
  NativeVNode<Node, El, Props>,
  adapter.VNode
>

/** A directive's element and value are not checked unless they are given. */
type Unchecked = vue.Ref['value']

// @ts-ignore
type NativeDirective<El, Value, Modifiers, Arg> = vue.Directive<El, Value, Modifiers, Arg>
// @ts-ignore
type NativeObjectDirective<El, Value, Modifiers, Arg> = vue.ObjectDirective<El, Value, Modifiers, Arg>

export type Directive<El = Unchecked, Value = Unchecked, Modifiers = string, Arg = Unchecked> = Either<
  NativeDirective<El, Value, Modifiers, Arg>,
  adapter.Directive<El, Value>
>

export type ObjectDirective<El = Unchecked, Value = Unchecked, Modifiers = string, Arg = Unchecked> = Either<
  NativeObjectDirective<El, Value, Modifiers, Arg>,
  adapter.ObjectDirective<El, Value>
>

type DefineFromSetup = <Props extends object = object>(
  setup: (props: Props, context: adapter.SetupContext) => () => adapter.VNodeChild,
  options?: {
    name?: string
    props?: (keyof Props)[] | object
    emits?: string[] | object
    inheritAttrs?: boolean
  },
) => vue.DefineComponent<Props>

interface ToRef {
  <T>(getter: () => T): Readonly<vue.Ref<T>>
  <T>(value: T | vue.Ref<T>): vue.Ref<T>
}

type OnCleanup = (cleanup: () => void) => void

type Watched<Source> =
  Source extends vue.WatchSource<infer T>
    ? T
    : Source extends readonly unknown[]
      ? { -readonly [Index in keyof Source]: Watched<Source[Index]> }
      : Source

type Watch = <const Source extends object, Immediate extends boolean = false>(
  source: Source,
  callback: (
    value: Watched<Source>,
    old: Immediate extends true ? Watched<Source> | undefined : Watched<Source>,
    onCleanup: OnCleanup,
  ) => unknown,
  options?: Omit<adapter.WatchOptions, 'immediate'> & { immediate?: Immediate },
) => adapter.WatchHandle

/** vue-tsc checks a `v-model` in a 2.7 template against the prop `value`. */
type WithValueProp<Component> = Component extends new (...args: never[]) => infer Instance
  ? Instance extends { $props: infer Props }
    ? 'modelValue' extends keyof Props
      ? Omit<Component, never> & (new () => Omit<Instance, '$props'> & { $props: ModelAsValue<Props> })
      : Component
    : Component
  : Component

type ModelAsValue<Props> = Omit<Props, 'modelValue' | 'value'> & {
  modelValue?: Props['modelValue' & keyof Props]
  value?: Props[('modelValue' | 'value') & keyof Props]
}

/**
 * Makes a component of Vue 3 usable in the templates of a 2.7 app. On Vue 3 it returns the component.
 *
 * @example
 * export default { components: { Multiselect: toHost(Multiselect) } }
 */
export declare function toHost<Component extends object>(
  component: Component,
  app?: object,
): Either<Component, WithValueProp<Component>>

/**
 * Makes a component of Vue 2 usable in a component of Vue 3 on 2.7. On Vue 3 it returns the component.
 *
 * @example
 * h(fromHost(OldChart), { points })
 */
export declare function fromHost<Component extends object>(
  component: Component,
  options?: { native?: string[] },
): Component

// Without this, the local types would be exported too.
export {}

/**
 * Gives every template of a 2.7 app the components, directives, global properties and provided values of `app`.
 * With `prefix: 'plus'`, they are `<plus-el-input>`, `v-plus-loading` and `$plusMessage`.
 *
 * @example
 * shareApp(createApp({}).use(ElementPlus))
 */
export declare function shareApp(app: object, options?: { prefix?: string }): void

/**
 * Lets the host use a component of Vue 3 as it is. The bundler plugins call this for what `vue3.files` export.
 *
 * @example
 * export default markAsVue3({ setup: () => () => h('p') })
 */
export declare function markAsVue3<Value>(value: Value): Value

/**
 * Gives components of Vue 3 the options `asyncData`, `fetch` and `head` of Nuxt 2. `vue-lockstep/nuxt` calls this.
 *
 * @example
 * supportNuxt()
 */
export declare function supportNuxt(): void

// None of these is exported, so TypeScript writes their members out in a library's declarations.

type Flat<Members> = { [Name in keyof Members]: Members[Name] } & {}

/** What Vue 3 adds to the props of every component. */
type BuiltInProp = 'key' | 'ref' | 'ref_for' | 'ref_key' | 'class' | 'style' | `onVnode${string}`

/** On 2.7, vue-tsc checks `v-model` as the prop `value`. If the model is required, one of the two names must be given. */
type WithModel<Props> = 'modelValue' extends keyof Props
  ? 'value' extends keyof Props
    ? Omit<Props, 'modelValue'> & Partial<Pick<Props, 'modelValue'>>
    : Props extends { modelValue: unknown }
      ? | (Props & { value?: undefined })
        | (Omit<Props, 'modelValue'> & { modelValue?: undefined; value: Props['modelValue'] })
      : Props & { value?: Props['modelValue'] }
  : Props

type OwnProps<Props> = { [Name in keyof Props as Exclude<Name, BuiltInProp>]: Props[Name] }

type OwnMembers<Instance> = { [Name in keyof Instance as Exclude<Name, `$${string}`>]: Instance[Name] }

/** vue-tsc reads `$slots` on Vue 3, and `$scopedSlots` on 2.7. */
type PortableInstance<Props, Slots, Members> = Flat<
  {
    $props: Flat<WithModel<OwnProps<Props>>>
    $slots: Flat<Slots>
    $scopedSlots: Flat<Slots>
  } & OwnMembers<Members>
>

type InstanceOf<Component> = Component extends abstract new (...args: never) => infer Instance
  ? Instance
  : never

/** A component with `generic` is a function, whose result has a `__ctx`. */
type Portable<Component> = Component extends abstract new (...args: never) => {
  $props: infer Props
  $slots: infer Slots
}
  ? new () => PortableInstance<Props, Slots, InstanceOf<Component>>
  : Component extends (...args: never) => {
        __ctx?: { props: infer Props; slots: infer Slots; expose(exposed: infer Members): void }
      }
    ? new () => PortableInstance<Props, Slots, Members>
    : Component

/**
 * Returns the component as it is, with a type that names nothing of Vue 3's. The declarations that `vue-tsc` emits for
 * it then check its props, `v-model`, events, slots and exposed members in an app of either major.
 *
 * @example
 * export const Toggle = withPortableTypes(toHost(Source))
 */
export declare function withPortableTypes<Component extends object>(component: Component): Portable<Component>

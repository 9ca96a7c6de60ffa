// Vue 3's vnodes, instances, directives and apps, which the other files of this folder take and return.
import type * as vue from 'vue'
import type { Data } from '../../../internals/utils'

export interface VNode {
  __v_isVNode: true
  type: unknown
  props: Data | null
  key: PropertyKey | null
  ref: unknown
  children: unknown
  shapeFlag: number
  patchFlag: number
  dynamicProps: string[] | null
  el: Node | null
  anchor: Node | null
  component: ComponentInternalInstance | null
  ctx: ComponentInternalInstance | null
  dirs: DirectiveBinding[] | null
  transition: TransitionHooks | null
  scopeId: string | null
  appContext: AppContext | null
}

export type VNodeChild = VNode | string | number | boolean | null | undefined | void | VNodeChild[]

export type Slot = (...args: unknown[]) => VNode[]

export type Slots = Record<string, Slot | undefined>

export interface TransitionHooks {
  mode?: string
  persisted: boolean
  beforeEnter(el: HTMLElement): void
  enter(el: HTMLElement): void
  leave(el: HTMLElement, remove: () => void): void
  clone(vnode: VNode): TransitionHooks
}

export interface DirectiveBinding<Value = unknown> {
  instance: Data | null
  value: Value
  oldValue: Value | undefined
  arg?: string
  modifiers: Record<string, boolean | undefined>
  dir: ObjectDirective
}

/** Declared as a method, so that a directive for one kind of element fits where any is accepted. */
type DirectiveHook<El, Value> = {
  hook(el: El, binding: DirectiveBinding<Value>, vnode: VNode, previous: VNode | null): unknown
}['hook']

type DirectivePhase =
  'created' | 'beforeMount' | 'mounted' | 'beforeUpdate' | 'updated' | 'beforeUnmount' | 'unmounted'

export type ObjectDirective<El = HTMLElement, Value = unknown> = {
  [Phase in DirectivePhase]?: DirectiveHook<El, Value>
} & {
  deep?: boolean
  getSSRProps?(binding: DirectiveBinding<Value>, vnode: VNode): Data | undefined
}

export type Directive<El = HTMLElement, Value = unknown> =
  ObjectDirective<El, Value> | DirectiveHook<El, Value>

export type DirectiveArguments = [
  directive: Directive | undefined,
  value?: unknown,
  arg?: string,
  modifiers?: Record<string, boolean>,
][]

export interface SetupContext {
  attrs: Data
  slots: Slots
  emit(event: string, ...args: unknown[]): void
  expose(exposed?: object): void
}

export interface ComponentInternalInstance {
  uid: number
  type: Data & { name?: string }
  parent: ComponentInternalInstance | null
  root: ComponentInternalInstance
  proxy: vue.ComponentPublicInstance | null
  vnode: VNode
  subTree: VNode
  appContext: AppContext
  props: Data
  attrs: Data
  slots: Slots
  refs: Data
  emit(event: string, ...args: unknown[]): void
  exposed: Data | null
  isMounted: boolean
  isUnmounted: boolean
}

export interface AppConfig {
  globalProperties: Data
  optionMergeStrategies: Record<string, (to: never, from: never) => unknown>
  errorHandler?(error: unknown, vm: Data | null, info: string): void
  warnHandler?(message: string, vm: Data | null, trace: string): void
  throwUnhandledErrorInProduction?: boolean
  idPrefix?: string
  performance: boolean
  compilerOptions: Data
}

export interface AppContext {
  app: App | null
  config: AppConfig
  mixins: Data[]
  components: Data
  directives: Data
  provides: Record<PropertyKey, unknown>
}

type Install<Options extends unknown[]> = (app: App, ...options: Options) => unknown

export type Plugin<Options extends unknown[] = never[]> = Install<Options> | { install: Install<Options> }

export interface App {
  version: string
  config: AppConfig
  use<Options extends unknown[]>(plugin: Plugin<Options>, ...options: Options): this
  mixin(mixin: object): this
  component(name: string): object | undefined
  component(name: string, component: object): this
  directive(name: string): Directive | undefined
  directive<El, Value>(name: string, directive: Directive<El, Value>): this
  provide(key: PropertyKey | object, value: unknown): this
  runWithContext<T>(fn: () => T): T
  mount(container: Element | string): Data
  onUnmount(cleanup: () => void): void
  unmount(): void
  _uid: number
  _component: object
  _props: Data | null
  _context: AppContext
  _container: Element | null
  _instance: ComponentInternalInstance | null
}

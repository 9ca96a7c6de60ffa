// What the adapter knows of Vue's insides. Vue's own types cannot serve: they
// leave these fields out, and only one major's are present at a time.
import type { Order, Phase } from '../phases'

/** An entry in one of Vue's hook lists. */
export interface Hook {
  (this: Vm | void, ...args: unknown[]): unknown
  /** The layer's own, or stopped: traces and the report pass over it. */
  hidden?: boolean
}

/** Vue's own `onMounted`, or one of its siblings. */
export type NativeRegister = (hook: never, target: never) => unknown

/** The options of a component or a mixin, as written or as merged by Vue. */
export interface Options {
  [name: string]: unknown
  extends?: Definition
  mixins?: Definition[]
  setup?: (props: unknown, context: unknown) => unknown
  directives?: Record<string, unknown>
  /** Set by the plugin and by wrapping. Vue's merge lets the last one win. */
  lockstepOrder?: Order
  /** In development, the definition that this one is a translated copy of. */
  lockstepSource?: Definition
  /** Vue 2's root constructor. Only options that Vue has merged carry it. */
  _base?: Constructor
}

/** What `Vue.extend` returns, or Vue 2 itself. */
export interface Constructor {
  (): void
  options: Options
  extendOptions?: Options
  super?: Constructor
  extend(options: Options): Constructor
}

export type Definition = Options | Constructor

/** The argument of a plugin's `install`: Vue 2 itself, or a Vue 3 app. */
export interface App extends Constructor {
  mixin(mixin: Definition): unknown
  directive(name: string, directive?: unknown): unknown
  prototype: Vm
  config: { globalProperties: Record<string, unknown> }
  _context: AppContext
}

/** What an instance was made from. The last of `definitions` identifies the component. */
export interface Parts {
  definitions: Definition[]
  globals: Definition[]
  isBuiltIn: boolean
}

/** The state that `interruptReactive` keeps on an instance while it is paused. */
export interface Pause {
  depth: number
  /** Holds whatever effects the component has gained since the last call. */
  hold(): void
  resume(): void
}

// Vue 2

export interface Vue2VNode {
  data?: { keepAlive?: boolean; hook?: Record<string, (vnode: Vue2VNode, other: never) => void> }
  children?: Vue2VNode[]
  componentInstance?: Vm
  /** For the root of a component's tree, that component's placeholder. */
  parent?: Vue2VNode
}

export interface Vue2Watcher {
  id: number
  lazy: boolean
  post: boolean
  update(): void
  run(): void
  before?: () => void
}

export interface Vue2Scope {
  active: boolean
  effects: Vue2Watcher[]
  scopes?: Vue2Scope[]
  cleanups: (() => void)[]
  run<T>(fn: () => T): T
  stop(): void
}

export type Vue2Options = Options &
  Partial<Record<Phase | 'beforeCreate' | 'created' | 'beforeDestroy' | 'destroyed', Hook[] | null>> & {
    parent?: Vm
    abstract?: boolean
    _parentListeners?: Record<string, unknown>
    _propKeys?: string[]
  }

export type Vue2HookLists = Record<string, Hook[] | undefined>

interface Vue2Instance {
  constructor: Constructor
  $options: Vue2Options
  $el?: { __vue__?: Vm | null }
  $parent?: Vm
  $children: Vm[]
  $vnode?: Vue2VNode
  $on(event: string | string[], listener: Hook): Vm
  $once(event: string, listener: Hook): Vm
  $off(event?: string | string[], listener?: Hook): Vm
  $emit(event: string): Vm
  $destroy(): void
  /** `<keep-alive>` only. */
  cache?: Record<string, { componentInstance: Vm } | null>
  _init(options?: Options): void
  _data?: object
  _vnode?: Vue2VNode
  _scope: Vue2Scope
  _watcher?: Vue2Watcher | null
  _inactive: boolean | null
  _isMounted: boolean
  _isBeingDestroyed: boolean
  _isDestroyed: boolean
  // The layer's state is kept on the instance, so that two copies of the layer share it.
  _lockstepAligned?: boolean
  _lockstepDeferred?: boolean
  _lockstepOwner?: boolean
  _lockstepDeclared?: Vue2HookLists
  _lockstepHooked?: Record<string, unknown>
  _lockstepRootOptions?: Options
  _lockstepPause?: Pause
}

// Vue 3

export type ListKey = 'bm' | 'm' | 'bu' | 'u' | 'bum' | 'um' | 'a' | 'da' | 'ec' | 'sp' | 'rtc' | 'rtg'

export interface Vue3VNode {
  el: unknown
  props: Record<string, unknown> | null
  children: unknown
}

export interface Vue3Effect {
  fn(): unknown
  run(): unknown
  stop(): void
  scheduler?: () => void
  notify(): void
  computed?: unknown
  onTrack?: Hook
  onTrigger?: Hook
}

/** Vue 3.6 keeps a scope's effects and child scopes in one linked list. */
export interface Vue3Link {
  dep: Vue3Effect | Vue3Scope
  nextDep?: Vue3Link
}

export interface Vue3Scope {
  active: boolean
  effects?: Vue3Effect[]
  scopes?: Vue3Scope[]
  deps?: Vue3Link
  run<T>(fn: () => T): T
}

export interface AppContext {
  mixins: Options[]
  optionsCache: WeakMap<Options, Options>
  config: { errorHandler?: unknown }
}

export interface Vue3Internal extends Record<ListKey, Hook[] | null> {
  type: Options
  proxy: Vm
  parent: Vue3Internal | null
  appContext: AppContext
  vnode: Vue3VNode
  next: Vue3VNode | null
  subTree: Vue3VNode | null
  scope: Vue3Scope
  effect: Vue3Effect | null
  attrs: Record<string, unknown>
  emitsOptions: Record<string, unknown> | null
  accessCache: object
  isMounted: boolean
  isUnmounted: boolean
  isDeactivated: boolean
  _lockstepAligned?: boolean
  _lockstepOutcomes?: (() => unknown)[]
  _lockstepListeners?: Record<string, Listener[] | undefined>
  _lockstepKeptAlive?: boolean
  _lockstepPause?: Pause
}

export interface Listener {
  callback: Hook
  once: boolean
}

/** A public instance. Each half of the adapter reads only its own major's part. */
export interface Vm extends Vue2Instance {
  $: Vue3Internal
  $nextTick: unknown
  $forceUpdate(): void
}

// What the adapter knows of Vue's insides. Vue's own types cannot serve: they
// leave these fields out, and only one major's are present at a time.
//
// The `_lockstep…` fields are the layer's own. They are kept on Vue's objects,
// and not in maps, so that two copies of the layer see each other's work.
import type { Order, Phase } from '../phases'

/** An entry in one of Vue's hook lists. */
export interface Hook {
  (this: Vm | void, ...args: unknown[]): unknown
  /** In development: the layer's own, or stopped. Traces and the report pass over it. */
  hidden?: boolean
}

export type HookLists = Record<string, Hook[] | undefined>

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
  lockstep?: Order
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

/** Told of each hook event that the user listens for, and that plain Vue 3 would not fire. */
export type EventObserver = (vm: Vm, phase: Phase) => void

// Effects, and holding them

export type Effect = Vue2Watcher | Vue3Effect

export interface Scope {
  active: boolean
  run<T>(fn: () => T): T
  stop(): void
  cleanups: (() => void)[]
  effects?: Effect[]
  scopes?: Scope[]
  /** Vue 3.6 only. */
  deps?: Link
}

interface Link {
  dep: Effect | Scope
  nextDep?: Link
}

/**
 * Changes how many callers want the pause. While any do, it also holds the effects
 * that the component has gained since the last call. When none do, it resumes.
 */
export type Pause = (change: 1 | 0 | -1) => void

/** Puts a getter in place of `target[key]`, until the pause ends or the returned function is called. */
export type Shadow = (target: object, key: string, get: () => unknown) => () => void

/**
 * Each major's half of a pause. `gate` makes an effect add a function that wakes it to
 * `held`, where it would have run. `passProps` applies the props that have been waiting.
 */
export type CreateGates = (
  vm: Vm,
  shadow: Shadow,
  held: Set<() => void>,
) => [gate: (effect: Effect) => void, passProps: (then: () => void) => void]

// Vue 2

export interface Vue2VNode {
  data?: { keepAlive?: boolean; hook?: Record<string, (vnode: Vue2VNode, other: never) => void> }
  children?: Vue2VNode[]
  componentInstance?: Vm
  /** For the root of a component's tree, that component's placeholder. */
  parent?: Vue2VNode
}

export interface Vue2Watcher {
  getter: unknown
  lazy: boolean
  post: boolean
  noRecurse?: boolean
  update(): void
}

interface Vue2Instance {
  constructor: Constructor
  $el?: { __vue__?: Vm | null }
  $children: Vm[]
  $vnode?: Vue2VNode
  $on(event: string | string[], listener: Hook): Vm
  $off(event?: string | string[], listener?: Hook): Vm
  $destroy(): void
  _init(options?: Options): void
  __patch__(old?: Vue2VNode, vnode?: Vue2VNode, hydrating?: boolean, removeOnly?: boolean): unknown
  _data?: { __ob__?: { vmCount: number } }
  _hasHookEvent: boolean
  _events: Record<string, unknown>
  _vnode?: Vue2VNode
  _scope: Scope
  _watcher?: Vue2Watcher | null
  _inactive: boolean | null
  _isMounted: boolean
  _isBeingDestroyed: boolean
  _isDestroyed: boolean
  /** In order `'vue3'`, the Options hooks that it had when it was first seen. */
  _lockstepOrder?: HookLists
  /** Its former `__patch__`, once its patches are watched for the removal of a lockstep descendant. */
  _lockstepPatch?: Vm['__patch__']
  _lockstepPause?: Pause | null
  [state: `_lockstep${string}`]: unknown
}

// Vue 3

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

export interface AppContext {
  mixins: Options[]
  optionsCache: WeakMap<Options, Options>
  config: { errorHandler?: unknown }
}

type ListKey = 'bc' | 'bm' | 'm' | 'u' | 'um' | 'a' | 'da' | 'ec' | 'sp' | 'rtc' | 'rtg'

/** `tail` is how many entries of the layer's stay at the end, whatever is pushed. */
type HookList = Hook[] & { tail?: number }

export interface Vue3Internal extends Record<ListKey, HookList | null> {
  type: Options
  proxy: Vm
  parent: Vue3Internal | null
  appContext: AppContext
  vnode: Vue3VNode
  next: Vue3VNode | null
  subTree: Vue3VNode | null
  scope: Scope
  effect: Vue3Effect | null
  attrs: Record<string, unknown>
  emitsOptions: Record<string, unknown> | null
  accessCache: object
  isMounted: boolean
  isUnmounted: boolean
  isDeactivated: boolean
  _lockstepMoved?: (() => unknown)[]
  _lockstepEvents?: Map<Phase, Listener[]>
  _lockstepPause?: Pause | null
}

export type Listener = [callback: Hook, once?: boolean]

/** A public instance. Each half of the adapter reads only its own major's part. */
export interface Vm extends Vue2Instance {
  $: Vue3Internal
  $options: Options & {
    beforeCreate?: Hook[]
    created?: Hook[]
    parent?: Vm
    abstract?: true
    _parentListeners?: Record<string, unknown>
  }
  $parent?: Vm
  $emit(event: string): void
  $forceUpdate(): void
  $nextTick(callback: () => void): void
  $watch(getter: () => unknown, callback: () => void, options: { immediate: boolean }): () => void
}

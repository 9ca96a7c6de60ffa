// The private side of Vue 2's patch and scheduler.
import type { Options } from '../../internals/definition'
import type { Data, Handler } from '../../internals/utils'
import type { Vue2Vm } from '../../internals/vue2'

export interface Job {
  /** The `_uid` of its component, which is lower for a parent. */
  uid: number
  isRender: boolean
  /** False once it has run. A parent's patch may run it ahead of its turn. */
  isDue: boolean
  run(): void
}

/** One use of a directive. */
export interface Binding {
  name: string
  /** The directive. Vue sets this in the first patch. */
  def?: { unbind?: Handler & { parts?: { beforeUnmount?: Handler; unmounted?: Handler } } }
}

export interface Watcher {
  id: number
  active: boolean
  vm?: TimedVm
  /** Of `$watch` and the `watch` option. */
  user?: boolean
  sync?: boolean
  post?: boolean
  /** Only `watch()` and its kin set this. */
  noRecurse?: boolean
  /** Of a render: runs `beforeUpdate`. */
  before?(): void
  get(this: object): unknown
  update(): void
  run(): void
  /** Ours: its entry in our queue, once it has been moved there. */
  job?: Job
  isRunning?: boolean
}

export interface WatcherScope {
  effects: Watcher[]
  scopes?: WatcherScope[]
}

export interface VNode {
  tag?: string
  key?: unknown
  elm?: Node
  isComment?: boolean
  isStatic?: boolean
  isCloned?: boolean
  isAsyncPlaceholder?: boolean
  asyncFactory?: { error?: unknown; resolved?: unknown }
  data?: {
    keepAlive?: boolean
    attrs?: Record<string, unknown>
    ref?: unknown
    directives?: Binding[]
    transition?: unknown
    hook?: Record<string, ((...vnodes: VNode[]) => void) | undefined>
    /** On a placeholder: the vnodes of a first patch whose `insert` hooks are yet to run, children first. */
    pendingInsert?: VNode[]
  }
  children?: VNode[]
  /** The component whose render made it. */
  context?: { $options?: Options; _setupState?: Data; _isLoadingOnly?: boolean }
  componentOptions?: { propsData?: Data; children?: VNode[] }
  componentInstance?: TimedVm
  parent?: VNode
}

/** With no old tree it creates, with no new one it destroys. `old` may be an element to mount on. */
export type Patch = (
  old?: VNode | Element,
  tree?: VNode | null,
  hydrating?: boolean,
  removeOnly?: boolean,
) => Node | undefined

export type TimedVm = Vue2Vm & {
  $children: TimedVm[]
  _uid: number
  _watcher?: Watcher | null
  /** Whether keep-alive hides this very component, and not merely an ancestor. */
  _directInactive: boolean
  _preWatchers?: Watcher[]
  /** Ours: whether the coming render only shows an async component that has loaded. */
  _isLoadingOnly?: boolean
  /** Ours: the bindings on the component's last placeholder, until its directives have been updated. */
  _oldBindings?: Binding[]

  /** Set on an instance that shows a tree of Vue 3's. */
  _island?: { deactivateNow?(): void }

  _queueAfterRender(task: () => void): void
  $watch(...args: unknown[]): unknown
  _update(tree: VNode, hydrating?: boolean): void
  __patch__: Patch
}

const EMPTY_TREE: VNode = {}

/** The tree that Vue 2 must see to. Vue 3 patches and unmounts all that is in an island. */
export const treeOf = (vm: TimedVm): VNode | undefined =>
  vm._island ? EMPTY_TREE : (vm._vnode as VNode | undefined)

/** Whether a component's render function was compiled from a template. */
export const isCompiled = (context: VNode['context']): boolean => !!context?.$options?.staticRenderFns

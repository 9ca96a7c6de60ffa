// The private side of Vue 2's patch and scheduler.
import type { Options } from '../../internals/definition'
import type { Vue2Vm } from '../../internals/vue2'

export interface Watcher {
  id: number
  active: boolean
  /** The scheduler calls `updated` for a watcher that is the `_watcher` of its `vm`. */
  vm?: object
  /** Of `$watch` and the `watch` option. */
  user?: boolean
  sync?: boolean
  post?: boolean
  /** Only `watch()` and its kin set this. */
  noRecurse?: boolean
  /** Of a render: runs `beforeUpdate`. */
  before?(): void
  update(): void
  run(): void
  /** Ours: 0 while it has nothing to do, and otherwise its place among the watchers that have. */
  dueAt?: number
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
  asyncFactory?: { error?: unknown }
  data?: {
    keepAlive?: boolean
    attrs?: Record<string, unknown>
    directives?: unknown[]
    transition?: unknown
    hook?: Record<string, ((...vnodes: VNode[]) => void) | undefined>
    /** On a placeholder: the vnodes of a first patch whose `insert` hooks are yet to run, children first. */
    pendingInsert?: VNode[]
  }
  children?: VNode[]
  /** The component whose render made it. */
  context?: { $options?: Options }
  componentOptions?: { propsData?: Record<string, unknown> }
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

  _update(tree: VNode, hydrating?: boolean): void
  __patch__: Patch
}

export const treeOf = (vm: TimedVm): VNode | undefined => vm._vnode as VNode | undefined

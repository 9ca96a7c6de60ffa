// The private side of the host's instances and vnodes, as far as the border meets it.
import type { Data, Handler } from '../../internals/utils'
import type { VNode, Vue2Vm } from '../../internals/vue2'

export interface HostDirective {
  name: string
  /** The definition, if a render function gives it in place of a name. */
  def?: object
  value?: unknown
  oldValue?: unknown
  arg?: string
  modifiers?: Record<string, boolean>
}

export interface HostVNodeData extends NonNullable<VNode['data']> {
  class?: unknown
  staticClass?: string
  style?: unknown
  staticStyle?: unknown
  attrs?: Data
  scopedSlots?: object
  domProps?: Data
  on?: Data
  nativeOn?: Data
  ref?: unknown
  refInFor?: boolean
  directives?: HostDirective[]
  transition?: Data
  model?: { callback: Handler }
  /** Ours: the class and the style, once they have been taken off a placeholder. */
  passedOn?: Data
  /** On a placeholder: the vnodes of its first patch whose `insert` hooks are yet to run. */
  pendingInsert?: HostVNode[] | null
}

export interface HostVNode extends VNode {
  tag?: string
  data?: HostVNodeData
  children?: HostVNode[]
  text?: string
  key?: PropertyKey
  ns?: string
  elm?: Node
  isComment?: boolean
  asyncFactory?: unknown
  /** On the server: it stands for text that is written as it is. */
  isString?: boolean
  /** The component whose render made it. */
  context?: HostVm
  /** The attribute of the scoped styles of the functional component that made it. */
  fnScopeId?: string
  parent?: HostVNode
  componentOptions?: { Ctor: { options: Data }; propsData?: Data; listeners?: Data; children?: HostVNode[] }
  componentInstance?: HostVm
}

export type HostSlots = Record<string, ((props?: unknown) => HostVNode[] | undefined) | undefined>

export interface HostVm extends Vue2Vm {
  $options: Vue2Vm['$options'] & { parent?: HostVm; propsData?: Data }
  $parent?: HostVm
  $root: HostVm
  $vnode?: HostVNode
  $props?: Data
  $attrs: Data
  $refs: Data
  $listeners: Data
  $scopedSlots: HostSlots
  $ssrContext?: Data
  $isServer: boolean
  $createElement(type?: unknown, data?: Data, children?: unknown): HostVNode
  $watch(this: object, getter: () => unknown, callback: Handler): () => void
  _uid: number
  /** The instance itself. In development, `this` in a template is a proxy of it. */
  _self: HostVm
  /** Calls `$options.render` with the instance as the current one. */
  _render(this: object): HostVNode
  /** What `v-bind="object"` compiles to. */
  _b(data: HostVNodeData, tag: string, value: unknown, ...rest: unknown[]): HostVNodeData
  /** What `$props` gives. */
  _props?: Data
  /** What `setup` returned. */
  _setupState?: Data
  _vnode?: HostVNode
  /** What the instance and its ancestors provide, as a prototype chain. */
  _provided: Record<PropertyKey, unknown>
  /** The render watcher. On the server there is none. */
  _watcher?: object | null
  /** Patches the instance with a tree, through `__patch__`, and updates `$el`. */
  _update(tree: HostVNode, hydrating?: boolean): void
  __patch__(old?: HostVNode | Node, tree?: HostVNode | null, hydrating?: boolean): Node | undefined
}

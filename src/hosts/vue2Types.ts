// The private side of Vue 2's instances and vnodes, as far as the border meets it.
import type { Constructor } from '../internals/constructor'
import type { Options } from '../internals/definition'
import type { Data, Handler } from '../internals/utils'
import type { VNode, VNodeHooks, Vue2Vm } from '../internals/vue2'

export type CreateElement = (type?: unknown, data?: object, children?: unknown) => Vue2VNode

export interface Vue2Constructor extends Constructor {
  new (options: Options): Vue2Instance
  prototype: Vue2Instance
  options: Options & Record<'components' | 'directives', Data>
  config: {
    async: boolean
    isReservedTag(tag: string): boolean | undefined
    ignoredElements: (string | RegExp)[]
  }
  util: { defineReactive(target: object, key: string, value: unknown): object }
  extend(options: object): Vue2Constructor
  mixin(options: Options): void
  component(name: string, options: object): void
  observable<State>(state: State): State
  nextTick(callback?: () => unknown, context?: object): Promise<unknown> | undefined
  /** What a functional component is given. It is the one way to a `createElement` that needs no instance. */
  FunctionalRenderContext: new (...args: unknown[]) => { _c: CreateElement; scopedSlots: Vue2Slots }
}

export interface Vue2Directive {
  name: string
  /** The source of the value. Directives take it for a sign that there is one. */
  expression?: string
  /** The definition, if a render function gives it in place of a name. */
  def?: object
  value?: unknown
  oldValue?: unknown
  arg?: string
  modifiers?: Partial<Record<string, boolean>>
}

export interface Vue2VNodeHooks extends VNodeHooks {
  create?(empty: Vue2VNode, vnode: Vue2VNode): void
  update?(old: Vue2VNode, vnode: Vue2VNode): void
  postpatch?(old: Vue2VNode, vnode: Vue2VNode): void
}

export interface Vue2VNodeData {
  key?: unknown
  slot?: string
  class?: unknown
  staticClass?: string
  style?: unknown
  staticStyle?: unknown
  attrs?: Data
  scopedSlots?: Data
  domProps?: Data
  on?: Data
  nativeOn?: Data
  ref?: unknown
  refInFor?: boolean
  directives?: Vue2Directive[]
  hook?: Vue2VNodeHooks
  keepAlive?: boolean
  transition?: object
  /** Set where `v-show` plays the transition, which Vue then does not play for an insertion or a removal. */
  show?: boolean
  model?: { value?: unknown; callback?: Handler }
  /** Vue Router 3 sets this on a page. */
  routerView?: boolean
  /** On a placeholder: the vnodes of its first patch whose `insert` hooks are yet to run. */
  pendingInsert?: Vue2VNode[] | null

  /** Ours: the class and the style, once they have been taken off a placeholder. */
  passedOn?: Data
  /** Ours: the vnode of Vue 3's that this one was made from. */
  source?: object
}

export interface Vue2VNode extends VNode {
  tag?: string
  data?: Vue2VNodeData
  children?: Vue2VNode[]
  text?: string
  key?: PropertyKey
  ns?: string
  elm?: Node
  isComment?: boolean
  asyncFactory?: unknown
  /** On the server: it stands for text that is written as it is. */
  isString?: boolean
  /** The component whose render made it. */
  context?: Vue2Instance
  /** The attribute of the scoped styles of the functional component that made it. */
  fnScopeId?: string
  /** The component whose template has that functional component. */
  fnContext?: Vue2Instance
  parent?: Vue2VNode
  /** The options of that functional component. */
  fnOptions?: object
  componentOptions?: {
    Ctor: { options: Data }
    tag?: string
    propsData?: Data
    listeners?: Data
    children?: Vue2VNode[]
  }
  componentInstance?: Vue2Instance
}

export type Vue2Slots = Record<string, ((props?: unknown) => Vue2VNode[] | undefined) | undefined>

/** The marks that Vue 2 leaves on an element. */
export interface Vue2Element extends Element {
  __vue__?: Vue2Vm | null
  /** What `updateClass` wrote last. It writes only for a change. */
  _prevClass?: string
  _transitionClasses?: string[]
  /** Ends the leave that is playing. */
  _leaveCb?: (() => void) & { cancelled?: boolean }
}

export interface Vue2Instance extends Vue2Vm {
  $options: Vue2Vm['$options'] & {
    parent?: Vue2Instance
    propsData?: Data
    _base?: Vue2Constructor
    /** The attribute of the component's scoped styles. */
    _scopeId?: string
  }
  $parent?: Vue2Instance
  $children: Vue2Instance[]
  $root: Vue2Instance
  $vnode?: Vue2VNode
  $props?: Data
  $attrs: Data
  $refs: Data
  $listeners: Data
  $scopedSlots: Vue2Slots
  $ssrContext?: Data
  $isServer: boolean
  /** Routers set this. */
  $router?: unknown
  $createElement: CreateElement
  $mount(el?: Element): Vue2Instance
  $nextTick(callback?: () => unknown): Promise<unknown> | undefined
  $watch(this: object, getter: () => unknown, callback: Handler): () => void
  $set: Handler
  $delete: Handler
  _uid: number
  /** The instance itself. In development, `this` in a template is a proxy of it. */
  _self: Vue2Instance
  /** Calls `$options.render` with the instance as the current one. */
  _render(this: object): Vue2VNode
  /** What `v-bind="object"` compiles to. */
  _b(data: Vue2VNodeData, tag: string, value: unknown, ...rest: unknown[]): Vue2VNodeData
  /** Makes a text vnode. */
  _v(text: string): Vue2VNode
  /** What `$props` gives. */
  _props?: Data
  /** What `setup` returned. */
  _setupState?: Data
  _vnode?: Vue2VNode
  /** What the instance and its ancestors provide, as a prototype chain. */
  _provided: Record<PropertyKey, unknown>
  /** The render watcher. On the server there is none. */
  _watcher?: { id: number } | null
  /** Patches the instance with a tree, through `__patch__`, and updates `$el`. */
  _update(tree: Vue2VNode, hydrating?: boolean): void
  __patch__(old?: Vue2VNode | Node, tree?: Vue2VNode | null, hydrating?: boolean): Node | undefined
  /** Whether a keep-alive hides this very component, and not merely an ancestor. */
  _directInactive: boolean
  /** What `$data` gives. */
  _data: object

  /** Ours: the component of Vue 3 that this instance stands for. */
  _vue3Instance?: object
  /** Ours: whether it has been given all the members of that component. */
  _hasAllMembers?: boolean
}

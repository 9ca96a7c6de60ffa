// The private side of both Vues, as far as this border meets it.
import type * as vue from 'vue'
import type { Data, Handler } from '../../internals/utils'
import type { Vue2Constructor, Vue2Instance } from '../types'

export type Provides = Record<PropertyKey, unknown>

export interface GuestVNode {
  tag?: string
  elm?: Node
  data?: Data & { hook?: Record<string, Handler>; pendingInsert?: GuestVNode[] | null }
  parent?: GuestVNode
  componentInstance?: GuestVm
  componentOptions?: Data
  /** Vue 2's `setScope` gives the element this attribute, in place of that of its context. */
  fnScopeId?: string
}

export interface GuestVm extends Vue2Instance {
  $options: Data & { parent?: GuestVm; propsData: Data }
  $parent?: GuestVm
  $children: GuestVm[]
  $vnode?: GuestVNode
  $el?: Node
  $createElement(type?: unknown, data?: Data, children?: unknown): GuestVNode
  $mount(): GuestVm
  _vnode?: GuestVNode
  _provided: Provides
  /** Makes a text vnode. */
  _v(text: string): GuestVNode
  /** Patches the instance with a tree. */
  _update(tree: GuestVNode): void
}

export interface GuestVue extends Vue2Constructor {
  new (options?: object): GuestVm
  options: Record<'components' | 'directives', Data>
  util: { defineReactive(target: object, key: string, value: unknown): object }
}

export interface HostInstance extends Omit<vue.ComponentInternalInstance, 'vnode' | 'subTree' | 'parent'> {
  provides: Provides
  vnode: HostVNode
  subTree: HostVNode
  setupState: Data
  parent: HostInstance | null
}

export interface HostVNode extends Omit<vue.VNode<Node, Element>, 'ref'> {
  /** The component whose render made it. */
  ctx?: HostInstance | null
  slotScopeIds?: string[] | null
  /** Vue's normalized form: the owner, the ref, its name in `<script setup>`, and whether it is inside `v-for`. */
  ref: HostRef | HostRef[] | null
}

export interface HostRef {
  i: HostInstance | null
  r: unknown
  k?: string
  f?: boolean
}

/** What Vue 3's renderer hands to a vnode type that is shaped like `Teleport`: its patch and its unmount. */
export interface Renderer {
  p(
    old: HostVNode | null,
    vnode: HostVNode,
    container: Node,
    anchor: null,
    parent: HostInstance,
    suspense: unknown,
  ): void
  um(vnode: HostVNode, parent: HostInstance, suspense: unknown, removesNodes?: boolean): void
}

/** An instance of Vue 2 that holds the guest of one Vue 3 component. */
export interface RootVm extends GuestVm {
  _host: HostInstance
  _renderer: Renderer
}

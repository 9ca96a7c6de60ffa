// The private side of Vue 3's instances and vnodes, as far as the border meets it.
import type * as runtime from '@vue/runtime-core'
import type { PhaseCode } from '../internals/phases'
import type { Data } from '../internals/utils'
import type { Hook } from '../internals/vm'
import type { Vue2Instance, Vue2VNode } from './vue2Types'

export type Provides = Record<PropertyKey, unknown>

export type Suspense = runtime.SuspenseBoundary

/** A callback in one of Vue 3's queues. */
export type Job = (() => void) & { id?: number; flags?: number; i?: Vue3Instance }

/** Vue's normalized form of a template ref. */
export interface Vue3Ref {
  /** The owner. */
  i: Vue3Instance | null
  /** What `ref` was given. */
  r: unknown
  /** Its name in `<script setup>`. */
  k?: string
  /** Whether it is inside `v-for`. */
  f?: boolean
}

export interface Vue3VNode extends Omit<runtime.VNode<Node, Element>, 'component' | 'ref'> {
  component: Vue3Instance | null
  /** The last node of a vnode that has several. */
  anchor: Node | null
  /** The component whose render function made the vnode. */
  ctx?: Vue3Instance | null
  ref: Vue3Ref | Vue3Ref[] | null
  ssContent?: Vue3VNode
  /** Vue's `createComponentInstance` calls this with the new instance, ahead of its setup. */
  ce?(instance: Vue3Instance): void
  slotScopeIds?: string[] | null
  /** The names of the props that the template has bound. */
  dynamicProps?: string[] | null
  /** Ours: the vnode of Vue 2's that this one was made from. `cloneVNode` does not copy it. */
  source?: Vue2VNode
}

/** What Vue 3 takes for the type of a component's vnode. */
export interface Vue3Type extends runtime.ComponentOptions {
  /** Ours, on a type that shows a component of Vue 2. `tag` is the name by which a template has asked for a global one. */
  __vue2?: { component: object; native: string[]; tag?: string }
  /** Ours, on every type that shows something of Vue 2's. */
  isBorder?: boolean
}

export interface Vue3Instance
  extends
    Omit<
      runtime.ComponentInternalInstance,
      'parent' | 'proxy' | 'root' | 'subTree' | 'type' | 'vnode' | 'job'
    >,
    Record<PhaseCode, Hook[] | null> {
  type: Vue3Type
  parent: Vue3Instance | null
  root: Vue3Instance
  proxy: Data | null
  vnode: Vue3VNode
  subTree: Vue3VNode
  ctx: Data
  setupState: Data
  /** The option, merged with that of the mixins. */
  directives: Data | null
  provides: Provides
  /** What a template ref gives, once `exposed` is set. */
  exposeProxy: object | null
  scope: runtime.EffectScope
  suspense: Suspense | null
  render: (() => unknown) | null
  /** What a `setup` that is compiled for the server has returned. */
  ssrRender?: unknown
  /** What an async `setup` has returned, and whether that has been applied. */
  asyncDep: Promise<unknown> | null
  asyncResolved: boolean
  /** Renders the component if it is due. Vue has this since 3.5. */
  job?: Job
  /** The prefix and the two counters of `useId`. */
  ids: [string, number, number]

  /** Ours: true for an object that stands for a component of Vue 2. */
  isVue2Instance?: boolean
  /** Ours, on the parent of an island's root: the instance of Vue 2 that shows the island. */
  islandVm?: Vue2Instance
  /** Ours, on a 2.7 server: more attributes for its first element. */
  rootAttrs?: Data
  /** Ours, on a 2.7 server, on a component that shows a vnode of Vue 2's: gives that vnode. */
  renderVue2VNode?(): Vue2VNode
}

/** Vue 3's renderer, below its `render` function. That one takes no parent, and runs the mounted hooks at once. */
export interface Renderer {
  /** `patch` */
  p(
    old: Vue3VNode | null,
    vnode: Vue3VNode,
    container: Node,
    anchor: Node | null,
    parent: Vue3Instance,
    suspense: Suspense | null,
    namespace: runtime.ElementNamespace,
    slotScopeIds: null,
    isOptimized: false,
  ): void
  /** `unmount`, which leaves the nodes where they are */
  um(vnode: Vue3VNode, parent: Vue3Instance, suspense: Suspense | null): void
  hydrateNode?(
    node: Node,
    vnode: Vue3VNode,
    parent: Vue3Instance,
    suspense: Suspense | null,
    slotScopeIds: null,
  ): unknown
}

/** The instance of Vue 2 that shows the nearest island around `instance`. */
export function islandVmOf(instance: Vue3Instance | null): Vue2Instance | undefined {
  let current = instance
  while (current && !current.islandVm) current = current.parent
  return current?.islandVm
}

/** Whether the component is from a file that the bundler plugin has as Vue 3's. */
export const isMoved = ({ type }: Vue3Instance): boolean => type.__vueMajor === 3

/** Vue's `ShapeFlags`, which it does not export from its runtime. */
export const ShapeFlags = {
  ELEMENT: 1,
  STATEFUL_COMPONENT: 4,
  COMPONENT: 6,
  TEXT_CHILDREN: 8,
  ARRAY_CHILDREN: 16,
  TELEPORT: 64,
  SUSPENSE: 128,
} as const

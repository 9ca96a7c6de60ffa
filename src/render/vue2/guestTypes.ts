// The private side of Vue 3's instances and vnodes, as far as the border meets it.
import type * as runtime from '@vue/runtime-core'
import type { Data } from '../../internals/utils'
import type { Hook } from '../../internals/vm'
import type { PhaseCode } from '../../internals/phases'
import type { HostVm, HostVNode } from './hostTypes'
import type { EffectScope } from './reactivity/scope'

export type Provides = Record<PropertyKey, unknown>

export type Suspense = runtime.SuspenseBoundary

/** A callback in one of Vue 3's queues. */
export type Job = (() => void) & { id?: number; flags?: number }

export interface VNode extends Omit<runtime.VNode<Node, Element>, 'component' | 'ref'> {
  component: Instance | null
  /** The component whose render function made the vnode. */
  ctx?: Instance | null
  /** Vue's normalized form: the owner, the ref, and whether it is inside `v-for`. */
  ref: { i: Instance; r: unknown; f?: boolean } | null
  ssContent?: VNode
  /** Vue's `createComponentInstance` calls this with the new instance, ahead of its setup. */
  ce?(instance: Instance): void
  slotScopeIds?: string[] | null
  /** Ours: the host's vnode that this one was made from. `cloneVNode` does not copy it. */
  hostVNode?: HostVNode
}

export interface Instance
  extends
    Omit<runtime.ComponentInternalInstance, 'parent' | 'proxy' | 'root' | 'subTree' | 'type' | 'vnode'>,
    Record<PhaseCode, Hook[] | null> {
  type: runtime.ComponentOptions
  parent: Instance | null
  root: Instance
  proxy: Data | null
  vnode: VNode
  subTree: VNode
  ctx: Data
  provides: Provides
  scope: EffectScope
  suspense: Suspense | null
  render: (() => unknown) | null
  /** The prefix and the two counters of `useId`. */
  ids: [string, number, number]

  /** Ours: true for an object that stands for one of the host's components. */
  isHostInstance?: boolean
  /** Ours, on the parent of an island's root: the host's instance that shows the island. */
  islandVm?: HostVm
  /** Ours, on a component that shows a vnode of the host's: gives that vnode. */
  renderHostVNode?(): HostVNode
}

/** The host's instance that shows the nearest island around `instance`. */
export function islandVmOf(instance: Instance | null): HostVm | undefined {
  let current = instance
  while (current && !current.islandVm) current = current.parent
  return current?.islandVm
}

/** Vue's `ShapeFlags`, which it does not export from its runtime. */
export const ShapeFlags = {
  STATEFUL_COMPONENT: 4,
  COMPONENT: 6,
  TEXT_CHILDREN: 8,
  ARRAY_CHILDREN: 16,
  TELEPORT: 64,
  SUSPENSE: 128,
} as const

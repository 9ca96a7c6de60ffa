// The types of the names that scripts/build/private-names.mjs exports, and of `ssrUtils`, which Vue leaves untyped.
import type { AppContext, ElementNamespace, RendererOptions } from '@vue/runtime-core'
import type { Instance, Job, Suspense, VNode as GuestVNode } from './guestTypes'

declare module '@vue/runtime-core' {
  export interface BundledRenderer {
    /** `patch` */
    p(
      old: GuestVNode | null,
      vnode: GuestVNode,
      container: Node,
      anchor: Node | null,
      parent: Instance,
      suspense: Suspense | null,
      namespace: ElementNamespace,
    ): void
    /** `unmount`, which leaves the nodes where they are */
    um(vnode: GuestVNode, parent: Instance, suspense: Suspense | null): void
  }

  export type HydrateNode = (
    node: Node,
    vnode: GuestVNode,
    parent: Instance,
    suspense: Suspense | null,
    slotScopeIds: null,
  ) => Node | null

  export function baseCreateRenderer(
    options: RendererOptions<Node, Element>,
    createHydration: (renderer: BundledRenderer) => unknown[],
  ): unknown
  export function createHydrationFunctions(renderer: BundledRenderer): [unknown, HydrateNode]
  export function createAppContext(): AppContext
  export function flushPreFlushCbs(instance: undefined, minUid: number): void
  export const pendingPostFlushCbs: Job[]

  export const ssrUtils: {
    createComponentInstance(vnode: GuestVNode, parent: Instance, suspense: null): Instance
    setupComponent(instance: Instance, isSSR: true): Promise<void> | undefined
    renderComponentRoot(instance: Instance): GuestVNode
    setCurrentRenderingInstance(instance: Instance | null): Instance | null
    normalizeVNode(child: unknown): GuestVNode
    getComponentPublicInstance(instance: Instance): Record<string, unknown>
  }
}

declare module '@vue/runtime-dom' {
  export const rendererOptions: RendererOptions<Node, Element>
  export function initDirectivesForSSR(): void
}

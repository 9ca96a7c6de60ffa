// The types of the names that scripts/build/private-names.mjs exports, and of `ssrUtils`, which Vue leaves untyped.
import type { AppContext, RendererOptions } from '@vue/runtime-core'
import type { Job, Renderer as Internals, Vue3Instance, Vue3VNode } from '../vue3Types'

declare module '@vue/runtime-core' {
  export function baseCreateRenderer(
    options: RendererOptions<Node, Element>,
    createHydration: (renderer: Internals) => unknown[],
  ): unknown
  export function createHydrationFunctions(renderer: Internals): [unknown, Internals['hydrateNode']]
  export function createAppContext(): AppContext
  export function flushPreFlushCbs(instance: Vue3Instance | undefined, minUid?: number): void
  export function handleSetupResult(instance: Vue3Instance, result: unknown, isSSR: false): void
  export function updateHOCHostEl(instance: Vue3Instance, el: Node | null): void
  export const pendingPostFlushCbs: Job[]

  export const ssrUtils: {
    createComponentInstance(vnode: Vue3VNode, parent: Vue3Instance, suspense: null): Vue3Instance
    setupComponent(instance: Vue3Instance, isSSR: true): Promise<void> | undefined
    renderComponentRoot(instance: Vue3Instance): Vue3VNode
    setCurrentRenderingInstance(instance: Vue3Instance | null): Vue3Instance | null
    normalizeVNode(child: unknown): Vue3VNode
    getComponentPublicInstance(instance: Vue3Instance): Record<string, unknown>
  }
}

declare module '@vue/runtime-dom' {
  export const rendererOptions: RendererOptions<Node, Element>
  export function initDirectivesForSSR(): void
}

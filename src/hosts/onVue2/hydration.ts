// The server waits for an async `setup` wherever it is. In the browser only a `Suspense` does, and a 2.7 app has none.
// So a tree that is hydrated outside of one gets this boundary, which renders each such component once it is ready.
import { ErrorCodes, handleError, handleSetupResult, updateHOCHostEl } from '@vue/runtime-core'
import type { Host } from '../host'
import type { Suspense, Vue3Instance, Vue3VNode } from '../vue3Types'

/** Vue's `setupRenderEffect`. */
type StartRendering = (
  instance: Vue3Instance,
  vnode: Vue3VNode,
  container: Node | null,
  anchor: Node | null,
  suspense: object,
  namespace: unknown,
  isOptimized: boolean,
) => void

/** A setup that has failed gives a component that renders nothing. */
async function resultOfSetup(instance: Vue3Instance): Promise<unknown> {
  try {
    return await instance.asyncDep
  } catch (error) {
    handleError(error, instance as never, ErrorCodes.SETUP_FUNCTION, false)
    return () => null
  }
}

const boundary = {
  hasNoFallback: true,
  pendingBranch: null,

  /** Vue's `mountComponent` calls this for an async `setup`. */
  async registerDep(instance: Vue3Instance, start: StartRendering, isOptimized: boolean, namespace: unknown) {
    const isHydrating = !!instance.vnode.el
    const result = await resultOfSetup(instance)
    if (!instance.scope.active) return
    instance.asyncResolved = true
    handleSetupResult(instance, result, false)
    // The server's first node, or the comment that has held the place of a component which came later.
    const shown = instance.subTree.el as ChildNode
    const vnode = Object.assign(instance.vnode, { el: isHydrating ? shown : null, placeholder: null })
    start(instance, vnode, shown.parentNode, isHydrating ? null : shown, boundary, namespace, isOptimized)
    if (!isHydrating) shown.remove()
    updateHOCHostEl(instance, vnode.el)
  },
}

export const boundaryForHydration: Host['boundaryForHydration'] = boundary as object as Suspense

// Vue 3's renderer, below its `render` function. That one takes no parent, and runs the mounted hooks at once.
import {
  baseCreateRenderer,
  createHydrationFunctions,
  type BundledRenderer,
  type HydrateNode,
} from '@vue/runtime-core'
import { rendererOptions } from '@vue/runtime-dom'

export type Renderer = BundledRenderer & { hydrateNode?: HydrateNode }

function createRenderer(hydrationOf: (renderer: BundledRenderer) => [unknown?, HydrateNode?]): Renderer {
  let result: Renderer
  baseCreateRenderer(rendererOptions, (renderer) => {
    const hydration = hydrationOf(renderer)
    result = { ...renderer, hydrateNode: hydration[1] }
    return hydration
  })
  return result!
}

let plain: Renderer | undefined
let hydrating: Renderer | undefined

export const plainRenderer = (): Renderer => (plain ??= createRenderer(() => []))

/** As on Vue 3, only a tree from the server gets this one. It takes any component vnode with an `el` for one to hydrate. */
export const hydratingRenderer = (): Renderer => (hydrating ??= createRenderer(createHydrationFunctions))

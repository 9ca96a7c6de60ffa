import { baseCreateRenderer, createHydrationFunctions } from '@vue/runtime-core'
import { rendererOptions } from '@vue/runtime-dom'
import type { Host } from '../host'
import type { Renderer } from '../vue3Types'

/** Vue's `baseCreateRenderer` hands its internals to the function that makes the hydration. */
function createRenderer(hydrationOf: (renderer: Renderer) => [unknown?, Renderer['hydrateNode']?]): Renderer {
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

/** The one that hydrates takes any component vnode with an `el` for one to hydrate. */
export const rendererFor: Host['rendererFor'] = (hydrates) =>
  hydrates ? (hydrating ??= createRenderer(createHydrationFunctions)) : (plain ??= createRenderer(() => []))

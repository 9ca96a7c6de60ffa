// Vue 2's hot reload extends the new options, and updates the Vue 2 component above. A holder between them must update too.
import * as vue3 from '#vue3'
import type { Data } from '../../internals/utils'

/** Triggered by each hot reload that has replaced a component of Vue 2. */
let hotReloads: vue3.Ref | undefined
const seenFiles = /* @__PURE__ */ new Set<unknown>()
const seenOptions = /* @__PURE__ */ new WeakSet<Data>()

/** A copy of a component has its file too, and counts only once. */
export function noteHotReload(options: Data | undefined): void {
  if (!options?.__file || seenOptions.has(options)) return
  if (hotReloads && seenFiles.has(options.__file)) vue3.triggerRef(hotReloads)
  seenOptions.add(options)
  seenFiles.add(options.__file)
}

export const trackHotReloads = (): void => void (hotReloads ??= vue3.shallowRef()).value

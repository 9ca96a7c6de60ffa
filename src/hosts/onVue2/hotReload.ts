// Vue 2's hot reload extends the new options, and updates the Vue 2 component above. A guest between them must update too.
import type { Data } from '../../internals/utils'
import { shallowRef } from './reactivity'
import { untracked } from './reactivity/source'

/** Counts the hot reloads that have replaced one of the host's components. */
const hotReloads = /* @__PURE__ */ shallowRef(0)
const optionsByFile = /* @__PURE__ */ new Map<unknown, Data>()

export function noteHotReload(options: Data | undefined): void {
  if (!options?.__file) return
  if ((optionsByFile.get(options.__file) ?? options) !== options) untracked(() => hotReloads.value++)
  optionsByFile.set(options.__file, options)
}

export const trackHotReloads = (): void => void hotReloads.value

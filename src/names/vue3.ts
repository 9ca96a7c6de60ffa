import { RENDER_TRACKED, RENDER_TRIGGERED } from '../phases'
import { isFunction } from '../internals/utils'
import { mergedOptions } from '../internals/instance'
import { fullChain } from './translate'
import type { Vm } from '../internals/types'

/**
 * Call in `beforeCreate`, in development. Vue 3 keeps only the last
 * `renderTracked` and `renderTriggered` of a chain; Vue 2 runs them all.
 */
export function mergeDebugHooks(vm: Vm): void {
  const merged = mergedOptions(vm)
  for (const { name } of [RENDER_TRACKED, RENDER_TRIGGERED]) {
    if (merged.lockstep !== 'native' && isFunction(merged[name])) {
      merged[name] = [...new Set(fullChain(vm).flatMap((options) => options[name] || []))]
    }
  }
}

import type { Vm } from '../types'
import { fullChain } from './app'
import { mergedOptions } from './merged'

/**
 * Call in `beforeCreate`, in development. Vue 3 keeps only the last
 * `renderTracked` and `renderTriggered` of a chain; Vue 2 runs them all.
 */
export function mergeDebugHooks(vm: Vm): void {
  const merged = mergedOptions(vm)
  if (merged.lockstepOrder === 'native') return
  for (const phase of ['renderTracked', 'renderTriggered']) {
    if (typeof merged[phase] !== 'function') continue
    merged[phase] = [...new Set(fullChain(vm).flatMap((options) => options[phase] || []))]
  }
}

import type { ComponentInstance, HookTarget } from '../hooks/target'
import type { Stop } from '../shared'
import { runWhile, type LifecycleEffect } from './effect'

/**
 * Runs `effect` from mount until just before unmount. At the end its signal aborts,
 * the watchers that it made stop, and its clean-up runs. Returns a function that ends it early.
 */
export const whileMounted = <Instance = ComponentInstance>(
  effect: LifecycleEffect<Instance>,
  target?: HookTarget,
): Stop => {
  return runWhile('mounted', effect, target)
}

import type { ComponentInstance, HookTarget } from '../internals/target'
import type { Stop } from '../internals/utils'
import { runWhile, type LifecycleEffect } from './run'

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

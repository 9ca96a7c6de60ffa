import type { ComponentInstance, HookTarget } from '../internals/target'
import type { Stop } from '../internals/utils'
import { runWhile, type LifecycleEffect } from './run'

/** Like `whileMounted`, but the effect also ends when keep-alive hides the component, and restarts when it is shown. */
export const whileActive = <Instance = ComponentInstance>(
  effect: LifecycleEffect<Instance>,
  target?: HookTarget,
): Stop => {
  return runWhile('active', effect, target)
}

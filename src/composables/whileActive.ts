import { isHidden } from '../adapter'
import { onActivated, onDeactivated } from '../hooks'
import type { ComponentInstance, HookTarget } from '../hooks/target'
import type { Stop } from '../shared'
import { whileAlive, type LifecycleEffect, type Schedule } from './effect'

const whenVisible: Schedule = {
  // A child that joins a visible kept-alive tree gets no first `activated`, so mounting starts it too.
  canStart: (vm) => !isHidden(vm),
  follow: (vm, start, end) => [onActivated(start, vm), onDeactivated(end, vm)],
}

/** Like `whileMounted`, but the effect also ends when keep-alive hides the component, and restarts when it is shown. */
export function whileActive<Instance = ComponentInstance>(
  effect: LifecycleEffect<Instance>,
  target?: HookTarget,
): Stop {
  return whileAlive(effect, target, whenVisible)
}

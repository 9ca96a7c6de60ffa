// Vue queues an instance's `mounted` hooks once, from the list that it found when mounting began. A hook
// that is added later is lost, though on Vue 2 it runs as long as the instance's turn has not come.
import * as vue from 'vue-demi'
import { hide } from '../../../internals/hidden'
import { override } from '../../../internals/override'
import type { Hook } from '../../../internals/vm'
import {
  isCalledByMountedChild,
  pendingSuspenseOf,
  runAsCurrent,
  type Instance,
} from '../../../internals/vue3'

/** Call before the instance is given a list. If Vue is mounting it without one, queues it where Vue would have. */
export function rescueMountedList(instance: Instance): void {
  if (instance.m || !instance.effect || instance.isMounted) return
  // From 3.6 on, Vue looks for the list again, and then runs it itself.
  let hasRun = false
  instance.m = [hide(() => (hasRun = true))]
  // Vue would have queued it after the children's hooks. At that point Vue only sets this flag, so its setter is used.
  const restore = override(instance, 'isMounted', {
    get: () => false,
    set() {
      restore()
      instance.isMounted = true
      queueAfterRender(instance, () => hasRun || [...instance.m!].forEach((hook) => hook()))
    },
  })
}

/** Queues `entry` by itself, if the instance's list has been queued and has yet to run. */
export function rescueMountedHook(instance: Instance, entry: Hook): void {
  if (!instance.isMounted) return
  const suspense = pendingSuspenseOf(instance)
  if (suspense) suspense.effects.push(entry)
  else if (isCalledByMountedChild(instance)) queueAfterRender(instance, entry)
}

function queueAfterRender(instance: Instance, fn: () => void): void {
  runAsCurrent(instance, () => vue.watchPostEffect(() => void fn()))
}

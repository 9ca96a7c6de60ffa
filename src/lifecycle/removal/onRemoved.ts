import { onBeforeUnmount, onUnmounted, resolveHookTarget, type LifecycleHook } from '../hooks'
import { hide } from '../../internals/hidden'
import { guard, isAlive, publicInstance } from '../../internals/instance'
import { isVue2 } from '../../internals/major'
import { noop } from '../../internals/utils'
import type { Hook, Vm } from '../../internals/vm'
import * as vue2 from './vue2'
import { whenDetached } from './whenDetached'

interface Adapter {
  /** Whether the element is being left in the page for good, so that there is nothing to wait for. */
  isAbandoned(vm: Vm): boolean
}

// A Vue 3 app clears its DOM.
const isAbandoned: Adapter['isAbandoned'] = isVue2 ? vue2.isAbandoned : () => false

/**
 * Runs once after `unmounted`, when the component's element has left the document: after any leave transition.
 *
 * @example
 * onRemoved(() => chart.dispose())
 */
export const onRemoved: LifecycleHook = (given, target) => {
  const vm = resolveHookTarget('onRemoved', given, target)
  if (!vm || typeof document === 'undefined') return noop

  let callback: Hook | undefined = given as Hook
  let stopWaiting = noop

  function stop(): void {
    for (const stopHook of hookStops) stopHook()
    stopWaiting()
    callback = undefined
  }
  function run(): void {
    const due = callback
    stop()
    guard(vm, () => due?.call(publicInstance(vm!)))
  }

  const runIfGone = hide(() => {
    if (!vm.$el?.isConnected) run()
  })
  // A hook that is added this late follows all the component's own.
  const beforeUnmount = hide(() => void hookStops.push(onUnmounted(runIfGone, vm)))

  const waitForRemoval = hide(async () => {
    const { $el } = vm
    // Code that calls `$destroy` by hand usually removes the element right afterwards, so the check waits for that.
    await Promise.resolve()
    if (callback && $el?.isConnected && !isAbandoned(vm)) stopWaiting = whenDetached($el, run)
    else run()
  })

  const hookStops = [onBeforeUnmount(beforeUnmount, vm), onUnmounted(waitForRemoval, vm)]
  if (!isAlive(vm)) waitForRemoval()
  return stop
}

import * as vue from 'vue-demi'
import { onActivated, onBeforeUnmount, onDeactivated, onMounted } from '../hooks'
import { checkFunction } from '../../internals/arguments'
import { hide } from '../../internals/hidden'
import { isAlive, isHidden, isMounted, scopeOf } from '../../internals/instance'
import { resolveTarget, type ComponentInstance, type HookTarget } from '../../internals/target'
import type { Stop } from '../../internals/utils'
import type { Vm } from '../../internals/vm'
import { runEffect, type LifecycleEffect } from './run'

/**
 * Runs `effect` from mount until just before unmount. At the end its signal aborts, the watchers that it made stop, and
 * its clean-up runs. Returns a function that ends it early.
 *
 * @example
 * whileMounted((signal) => window.addEventListener('resize', measure, { signal }))
 */
export function whileMounted<Instance = ComponentInstance>(
  effect: LifecycleEffect<Instance>,
  target?: HookTarget,
): Stop {
  return runWhile('mounted', effect, target)
}

/**
 * Like `whileMounted`, but the effect also ends when keep-alive hides the component, and restarts when it is shown.
 *
 * @example
 * whileActive(() => {
 *   const timer = setInterval(poll, 1000)
 *   return () => clearInterval(timer)
 * })
 */
export function whileActive<Instance = ComponentInstance>(
  effect: LifecycleEffect<Instance>,
  target?: HookTarget,
): Stop {
  return runWhile('active', effect, target)
}

function runWhile(state: 'mounted' | 'active', effect: LifecycleEffect<never>, target?: HookTarget): Stop {
  checkFunction(effect, 'effect')
  const vm = resolveTarget(target)
  const hookStops: Stop[] = []
  let run: AbortController | undefined

  const start = hide(() => {
    if (run && !run.signal.aborted) return
    run = new AbortController()
    runEffect(effect as LifecycleEffect<Vm | undefined>, vm, run.signal)
  })
  const end = hide(() => run?.abort())
  const stop = hide(() => {
    for (const stopHook of hookStops.splice(0)) stopHook()
    end()
  })

  if (!target && vue.getCurrentScope()) vue.onScopeDispose(stop)
  if (!vm) start()
  if (!vm || !isAlive(vm)) return stop

  // If `beforeUnmount` has begun, Vue 2 misses that hook. The scope stops right after.
  scopeOf(vm).run(() => vue.onScopeDispose(stop))
  hookStops.push(onBeforeUnmount(stop, vm))
  if (state === 'active') hookStops.push(onActivated(start, vm), onDeactivated(end, vm))

  // A child that joins a visible kept-alive tree gets no first `activated`, so mounting starts it too.
  const startIfDue = hide(() => {
    if (isAlive(vm) && (state === 'mounted' || !isHidden(vm))) start()
  })
  if (isMounted(vm)) startIfDue()
  else hookStops.push(onMounted(startIfDue, vm))
  return stop
}

import { effectScope, getCurrentScope, onScopeDispose } from 'vue-demi'
import { hide, isMounted, scopeOf, stopScope, type Vm } from '../adapter'
import { onBeforeUnmount, onMounted } from '../hooks'
import { resolveTarget, type ComponentInstance, type HookTarget } from '../hooks/target'
import { assertFunction, isFunction, isPromise, type Stop } from '../shared'
import { guard } from './guard'

/** Undoes what an effect did. */
export type Cleanup = () => unknown

/**
 * Work that lasts for a stretch of a component's life. It may be async, and may
 * return a clean-up. Outside any component, `instance` is undefined.
 */
export type LifecycleEffect<Instance = ComponentInstance> = (
  signal: AbortSignal,
  instance: Instance,
) => Cleanup | void | PromiseLike<Cleanup | void>

/** One run of an effect. `onStart` gets the function that ends it, before the effect can want to. */
function runEffect(effect: LifecycleEffect<never>, vm: Vm | undefined, onStart: (end: Stop) => void): void {
  const controller = new AbortController()
  const { signal } = controller
  // Inside the component's scope, so that `interruptReactive` holds the effect's watchers.
  const scope = vm ? scopeOf(vm).run(effectScope) : effectScope(true)
  let cleanup: unknown

  const cleanUp = (): void => guard(vm, 'beforeUnmount', () => isFunction(cleanup) && cleanup())
  const keep = (result: unknown): void => {
    cleanup = result
    if (signal.aborted) cleanUp()
  }
  const ignoreOwnAbort = (error: unknown): void => {
    if (!(signal.aborted && (error as Error | undefined)?.name === 'AbortError')) throw error
  }

  let running = true
  const stopWatchers = (): void => guard(vm, 'beforeUnmount', () => stopScope(scope))
  onStart(() => {
    if (signal.aborted) return
    controller.abort()
    if (!running) stopWatchers()
    cleanUp()
  })
  guard(vm, 'mounted', () => {
    const result = scope.run(() => effect(signal, vm as never))
    return isPromise(result) ? result.then(keep, ignoreOwnAbort) : keep(result)
  })
  running = false
  // The effect ended itself. Only now has it made all of its watchers.
  if (signal.aborted) stopWatchers()
}

/** Decides when, between mount and unmount, an effect runs. */
export interface Schedule {
  canStart(vm: Vm): boolean
  /** Registers the hooks that end and restart the effect. */
  follow(vm: Vm, start: () => void, end: () => void): Stop[]
}

export function whileAlive(effect: LifecycleEffect<never>, target?: HookTarget, schedule?: Schedule): Stop {
  assertFunction(effect, 'effect')
  const vm = resolveTarget(target)
  let stopped = false
  let endRun: Stop | undefined
  const stops: Stop[] = []

  const start = hide(() => {
    if (!stopped && !endRun) runEffect(effect, vm, (end) => (endRun = end))
  })
  const end = hide(() => {
    const current = endRun
    endRun = undefined
    current?.()
  })
  const stop = hide(() => {
    stopped = true
    for (const stopHook of stops.splice(0)) stopHook()
    end()
  })

  if (!target && getCurrentScope()) onScopeDispose(stop)
  if (!vm) {
    start()
  } else if (scopeOf(vm).active) {
    const startIfDue = hide(() => (!schedule || schedule.canStart(vm)) && start())
    stops.push(onBeforeUnmount(stop, vm), ...(schedule?.follow(vm, start, end) || []))
    // If `beforeUnmount` has begun, Vue 2 misses that hook. The scope stops right after.
    if (target) scopeOf(vm).run(() => onScopeDispose(stop))
    if (isMounted(vm)) startIfDue()
    else stops.push(onMounted(startIfDue, vm))
  }
  return stop
}

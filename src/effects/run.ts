import * as vue from 'vue-demi'
import { dropCleanups, guard, hide, isAlive, isHidden, isMounted, scopeOf, type Vm } from '../adapter'
import { onActivated, onBeforeUnmount, onDeactivated, onMounted } from '../hooks'
import { resolveTarget, type ComponentInstance, type HookTarget } from '../internals/target'
import { check } from '../internals/arguments'
import { isFunction, isPromise, type Stop } from '../internals/utils'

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

/** One run of an effect, which lasts until `signal` aborts. */
const runEffect = (effect: LifecycleEffect<never>, vm: Vm | undefined, signal: AbortSignal): void => {
  // Inside the component's scope, so that `interruptReactive` holds the effect's watchers.
  const scope = vm ? scopeOf(vm).run(vue.effectScope) : vue.effectScope(true)
  const atEnd = (step: unknown): void => {
    const run = (): void => guard(vm, () => isFunction(step) && step())
    if (signal.aborted) run()
    else signal.addEventListener('abort', run)
  }

  let result: ReturnType<typeof effect>
  guard(vm, () => void (result = scope.run(() => effect(signal, vm as never))))
  atEnd(() => scope.stop())
  atEnd(() => dropCleanups(scope))
  guard(vm, () => {
    if (!isPromise(result)) return atEnd(result)
    return result.then(atEnd, (error?: Error) => {
      if (!signal.aborted || error?.name !== 'AbortError') throw error
    })
  })
}

/** Runs `effect` while the component is `'mounted'`, or while it is `'active'` as well. */
export const runWhile = (
  state: 'mounted' | 'active',
  effect: LifecycleEffect<never>,
  target?: HookTarget,
): Stop => {
  check(isFunction(effect), 'effect')
  const vm = resolveTarget(target)
  const stops: Stop[] = []
  let run: AbortController | undefined

  const start = hide(() => {
    if (!run || run.signal.aborted) runEffect(effect, vm, (run = new AbortController()).signal)
  })
  const end = hide(() => run?.abort())
  const stop = hide(() => {
    for (const stopHook of stops.splice(0)) stopHook()
    end()
  })
  // A child that joins a visible kept-alive tree gets no first `activated`, so mounting starts it too.
  const mount = hide(() => isAlive(vm!) && !(state === 'active' && isHidden(vm)) && start())

  if (!target && vue.getCurrentScope()) vue.onScopeDispose(stop)
  if (!vm) {
    start()
  } else if (isAlive(vm)) {
    // If `beforeUnmount` has begun, Vue 2 misses that hook. The scope stops right after.
    scopeOf(vm).run(() => vue.onScopeDispose(stop))
    stops.push(onBeforeUnmount(stop, vm))
    if (state === 'active') stops.push(onActivated(start, vm), onDeactivated(end, vm))
    if (isMounted(vm)) mount()
    else stops.push(onMounted(mount, vm))
  }
  return stop
}

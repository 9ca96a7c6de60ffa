import * as vue from 'vue-demi'
import { guard, publicInstance, scopeOf } from '../../internals/instance'
import type { ComponentInstance } from '../../internals/target'
import { isFunction, isPromise } from '../../internals/utils'
import type { Scope, Vm } from '../../internals/vm'
import { runInScope } from './scope'

/** Undoes what an effect did. */
export type Cleanup = () => unknown

/**
 * Work that runs while a component is mounted or active. It may be async, and may return a clean-up. Outside any
 * component, `instance` is undefined.
 */
export type LifecycleEffect<Instance = ComponentInstance> = (
  signal: AbortSignal,
  instance: Instance,
) => Cleanup | void | PromiseLike<Cleanup | void>

/** One run of an effect, which lasts until `signal` aborts. */
export function runEffect(
  effect: LifecycleEffect<Vm | undefined>,
  vm: Vm | undefined,
  signal: AbortSignal,
): void {
  // The scope is a child of the component's scope, so that `interruptReactive` also pauses the effect's watchers.
  const scope = (vm ? scopeOf(vm).run(vue.effectScope) : vue.effectScope(true)) as unknown as Scope

  function atEnd(cleanup: unknown): void {
    if (!isFunction(cleanup)) return
    if (signal.aborted) guard(vm, cleanup)
    else signal.addEventListener('abort', () => guard(vm, cleanup))
  }
  function ignoreAbort(error?: Error): void {
    if (!signal.aborted || error?.name !== 'AbortError') throw error
  }

  let result: ReturnType<typeof effect>
  guard(vm, () => {
    result = runInScope(scope, () => effect(signal, vm && publicInstance(vm)), vm)
  })
  atEnd(() => stopScope(scope))
  guard(vm, () => (isPromise(result) ? result.then(atEnd, ignoreAbort) : atEnd(result)))
}

function stopScope(scope: Scope): void {
  try {
    scope.stop()
  } finally {
    // Before 3.5, a clean-up that throws leaves its scope active. The parent
    // scope would then run it again, and break off the component's teardown.
    scope.cleanups = []
  }
}

import { hide, isMounted, pauseOf, type Vm } from '../adapter'
import { onBeforeMount, onMounted } from '../hooks'
import { resolveTarget } from '../internals/target'
import { checkCallback } from '../internals/arguments'
import { isPromise, warn } from '../internals/utils'
import { currentComponent } from '../composables/current'

/** Runs `callback` with a component's re-render and watchers held, and returns its result. */
export type InterruptReactive = <Result>(callback: () => Result) => Result

const interrupt = <Result>(vm: Vm | undefined, callback: () => Result): Result => {
  checkCallback(callback)
  if (!vm) return callback()

  const pause = pauseOf(vm)
  pause(1)
  try {
    const result = callback()
    if (!isPromise(result)) return result
    pause(1)
    // A component that is being created has watchers, and its render, still to make.
    const holdNewEffects = hide(() => pause(0))
    if (!isMounted(vm)) {
      onBeforeMount(holdNewEffects, vm)
      onMounted(holdNewEffects, vm)
    }
    return Promise.resolve(result).finally(() => pause(-1)) as Result
  } finally {
    pause(-1)
  }
}

/**
 * Holds the current component's re-render and watchers while `callback` runs, and
 * until the promise that it returns settles. Then each affected one runs once.
 * Event handlers have no current component: use `useInterruptReactive` there.
 */
export const interruptReactive: InterruptReactive = (callback) => {
  const vm = resolveTarget()
  const result = interrupt(vm, callback)
  if (process.env.NODE_ENV !== 'production' && !vm && isPromise(result)) {
    warn(
      'interruptReactive has no current component here, so nothing is held over the async callback. ' +
        'Call useInterruptReactive() in setup(), and use the function that it returns.',
    )
  }
  return result
}

/** An `interruptReactive` bound to the current component, for event handlers and after `await`. */
export const useInterruptReactive = (): InterruptReactive => {
  const vm = currentComponent('useInterruptReactive')
  return (callback) => interrupt(vm, callback)
}

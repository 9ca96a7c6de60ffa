import { hide, isMounted, pauseOf, type Vm } from '../adapter'
import { onBeforeMount, onMounted } from '../hooks'
import { resolveTarget } from '../hooks/target'
import { assertFunction, isPromise, warn } from '../shared'
import { currentComponent } from './current'

/** Runs `callback` with a component's re-render and watchers held, and returns its result. */
export type InterruptReactive = <Result>(callback: () => Result) => Result

function interrupt<Result>(vm: Vm | undefined, callback: () => Result): Result {
  assertFunction(callback, 'callback')
  if (!vm) return callback()

  const pause = pauseOf(vm)
  pause.depth++
  pause.hold()
  // A component that is being created has watchers, and its render, still to make.
  const hold = hide(() => pause.hold())
  const stops = isMounted(vm) ? [] : [onBeforeMount(hold, vm), onMounted(hold, vm)]
  const release = (): void => {
    for (const stop of stops) stop()
    if (!--pause.depth) pause.resume()
  }

  let pending = false
  try {
    const result = callback()
    if (!isPromise(result)) return result
    pending = true
    pause.hold()
    return Promise.resolve(result).finally(release) as Result
  } finally {
    if (!pending) release()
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
export function useInterruptReactive(): InterruptReactive {
  const vm = currentComponent('useInterruptReactive')
  return (callback) => interrupt(vm, callback)
}

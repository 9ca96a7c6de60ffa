import { onBeforeMount, onMounted } from '../hooks'
import { checkFunction } from '../../internals/arguments'
import { isDev, warn } from '../../internals/dev'
import { hide } from '../../internals/hidden'
import { isMounted } from '../../internals/instance'
import { currentComponent, currentVm } from '../../internals/target'
import { isPromise } from '../../internals/utils'
import type { Vm } from '../../internals/vm'
import { beginPause } from './pause'

/** Runs `callback` with a component's re-render and watchers held, and returns its result. */
export type InterruptReactive = <Result>(callback: () => Result) => Result

function interrupt<Result>(vm: Vm | undefined, callback: () => Result): Result {
  checkFunction(callback, 'callback')
  if (!vm) return callback()

  const pause = beginPause(vm)
  try {
    const result = callback()
    return isPromise(result) ? (pauseUntil(vm, result) as Result) : result
  } finally {
    pause.end()
  }
}

function pauseUntil(vm: Vm, promise: PromiseLike<unknown>): Promise<unknown> {
  const pause = beginPause(vm)
  pause.extend()
  // A component that is still being created makes its render effect and more watchers later, so those are held then.
  if (!isMounted(vm)) {
    onBeforeMount(hide(pause.extend), vm)
    onMounted(hide(pause.extend), vm)
  }
  return Promise.resolve(promise).finally(pause.end)
}

/**
 * Holds the current component's re-render and watchers while `callback` runs, and until the promise that it returns
 * settles. Then each affected one runs once. Event handlers have no current component: use `useInterruptReactive`
 * there.
 *
 * @example
 * await interruptReactive(async () => {
 *   user.value = await fetchUser()
 *   posts.value = await fetchPosts()
 * })
 */
export const interruptReactive: InterruptReactive = (callback) => {
  const vm = currentVm()
  const result = interrupt(vm, callback)
  if (isDev && !vm && isPromise(result)) {
    warn(
      'interruptReactive has no current component here, so nothing is held over the async callback. ' +
        'Call useInterruptReactive() in setup(), and use the function that it returns.',
    )
  }
  return result
}

/**
 * An `interruptReactive` bound to the current component, for event handlers and after `await`.
 *
 * @example
 * const interrupt = useInterruptReactive()
 * const save = () => interrupt(async () => (draft.value = await send()))
 */
export function useInterruptReactive(): InterruptReactive {
  const vm = currentComponent('useInterruptReactive')
  return (callback) => interrupt(vm, callback)
}

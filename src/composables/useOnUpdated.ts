import { hide, scopeOf } from '../adapter'
import { onUnmounted, onUpdated } from '../hooks'
import type { ComponentInstance } from '../hooks/target'
import { assertFunction, assertOptions, noop, rejectArgument, type Stop } from '../shared'
import { currentComponent } from './current'
import { guard } from './guard'

/** The options of `useOnUpdated`. */
export interface UseOnUpdatedOptions {
  /** Wait until there has been no re-render for this many milliseconds. The default, 0, does not wait. */
  debounce?: number
}

/** Calls `callback` with the component after each re-render. Returns a function that ends this. */
export function useOnUpdated<Instance = ComponentInstance>(
  callback: (instance: Instance) => unknown,
  options: UseOnUpdatedOptions = {},
): Stop {
  assertFunction(callback, 'callback')
  assertOptions(options)
  const { debounce = 0 } = options
  // A timer with a longer delay fires at once.
  if (!(typeof debounce === 'number' && debounce >= 0 && debounce < 2 ** 31)) {
    rejectArgument('debounce', 'a number of milliseconds, from 0 to 2147483647')
  }
  const vm = currentComponent('useOnUpdated')
  if (!vm) return noop

  let timer: ReturnType<typeof setTimeout> | undefined
  const run = (): unknown => scopeOf(vm).active && callback(vm as Instance)
  const cancel = (): void => clearTimeout(timer)
  const stopUpdated = onUpdated(() => {
    if (!debounce) return run()
    cancel()
    timer = setTimeout(() => guard(vm, 'updated', run), debounce)
  })
  const stopUnmounted = onUnmounted(hide(cancel))

  return () => {
    cancel()
    stopUpdated()
    stopUnmounted()
  }
}

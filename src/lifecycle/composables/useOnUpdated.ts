import { onUnmounted, onUpdated } from '../hooks'
import { check, checkFunction, checkOptions } from '../../internals/arguments'
import { hide } from '../../internals/hidden'
import { guard, isAlive, publicInstance } from '../../internals/instance'
import { currentComponent, type ComponentInstance } from '../../internals/target'
import { noop, type Stop } from '../../internals/utils'

/** The options of `useOnUpdated`. */
export interface UseOnUpdatedOptions {
  /** Wait until there has been no re-render for this many milliseconds. The default, 0, does not wait. */
  debounce?: number
}

/**
 * Calls `callback` with the component after each re-render. Returns a function that ends this.
 *
 * @example
 * useOnUpdated((vm) => measure(vm.$el))
 */
export function useOnUpdated<Instance = ComponentInstance>(
  callback: (instance: Instance) => unknown,
  options: UseOnUpdatedOptions = {},
): Stop {
  checkFunction(callback, 'callback')
  checkOptions(options, 'useOnUpdated', ['debounce'])
  const { debounce = 0 } = options
  check(Number.isFinite(debounce) && debounce >= 0, 'debounce', 'a number of milliseconds, 0 or more')
  const vm = currentComponent('useOnUpdated')
  if (!vm) return noop

  let timer: ReturnType<typeof setTimeout> | undefined
  const run = (): unknown => (isAlive(vm) ? callback(publicInstance(vm) as Instance) : undefined)
  const cancel = (): void => clearTimeout(timer)
  const stopUpdated = onUpdated(() => {
    if (!debounce) return run()
    cancel()
    timer = setTimeout(() => guard(vm, run), debounce)
  })
  onUnmounted(hide(cancel))

  return () => {
    cancel()
    stopUpdated()
  }
}

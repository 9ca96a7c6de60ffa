import { guard, hide, isAlive } from '../adapter'
import { onUnmounted, onUpdated } from '../hooks'
import type { ComponentInstance } from '../internals/target'
import { check, checkCallback, checkOptions } from '../internals/arguments'
import { noop, type Stop } from '../internals/utils'
import { currentComponent } from './current'

/** The options of `useOnUpdated`. */
export interface UseOnUpdatedOptions {
  /** Wait until there has been no re-render for this many milliseconds. The default, 0, does not wait. */
  debounce?: number
}

/** Calls `callback` with the component after each re-render. Returns a function that ends this. */
export const useOnUpdated = <Instance = ComponentInstance>(
  callback: (instance: Instance) => unknown,
  options: UseOnUpdatedOptions = {},
): Stop => {
  checkCallback(callback)
  checkOptions(options)
  const { debounce = 0 } = options
  check(Number.isFinite(debounce) && debounce >= 0, 'debounce')
  const vm = currentComponent('useOnUpdated')
  if (!vm) return noop

  let timer: ReturnType<typeof setTimeout> | undefined
  const run = (): unknown => isAlive(vm) && callback(vm as Instance)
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

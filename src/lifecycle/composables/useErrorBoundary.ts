import * as vue from 'vue-demi'
import { onErrorCaptured, type ErrorCapturedArgs } from '../hooks'
import { checkFunction, checkOptions } from '../../internals/arguments'
import { guard } from '../../internals/instance'
import { currentComponent } from '../../internals/target'
import { noop } from '../../internals/utils'
import { reportLoadErrorsBelow } from './asyncErrors'

/** The options of `useErrorBoundary`. */
export interface ErrorBoundaryOptions {
  /** Called with each error that the boundary stops. */
  onError?: (...args: ErrorCapturedArgs) => unknown
}

/** What `useErrorBoundary` returns. */
export interface ErrorBoundary {
  /** The latest error, or `null`. */
  error: vue.Ref<unknown>
  /** Where it came from, such as `'render function'`, or `null`. */
  info: vue.Ref<string | null>
  /** Sets both back to `null`. */
  reset(): void
}

/**
 * Stops the errors of the current component's descendants, and holds the latest in refs.
 *
 * @example
 * const { error, reset } = useErrorBoundary({ onError: console.error })
 */
export function useErrorBoundary(options: ErrorBoundaryOptions = {}): ErrorBoundary {
  checkOptions(options, 'useErrorBoundary', ['onError'])
  const { onError = noop } = options
  checkFunction(onError, 'onError')
  const vm = currentComponent('useErrorBoundary')
  const error = vue.shallowRef<unknown>(null)
  const info = vue.shallowRef<string | null>(null)

  if (vm) {
    reportLoadErrorsBelow(vm)
    onErrorCaptured((thrown, instance, source) => {
      error.value = thrown
      info.value = source
      // If `onError` threw here, Vue's `handleError` would pass the original error on to the ancestors too.
      guard(vm, () => onError(thrown, instance, source))
      return false
    })
  }
  return {
    error,
    info,
    reset() {
      error.value = info.value = null
    },
  }
}

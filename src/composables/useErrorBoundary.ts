import { shallowRef, type Ref } from 'vue-demi'
import { onErrorCaptured, type ErrorCapturedArgs } from '../hooks'
import { assertFunction, assertOptions, noop } from '../shared'
import { currentComponent } from './current'
import { guard } from './guard'

/** The options of `useErrorBoundary`. */
export interface ErrorBoundaryOptions {
  /** Called with each error that the boundary stops. */
  onError?: (...args: ErrorCapturedArgs) => unknown
}

/** What `useErrorBoundary` returns. */
export interface ErrorBoundary {
  /** The latest error, or `null`. */
  error: Ref<unknown>
  /** Where it came from, such as `'render function'`, or `null`. */
  info: Ref<string | null>
  /** Sets both back to `null`. */
  reset(): void
}

/** Stops the errors of the current component's descendants, and holds the latest in refs. */
export function useErrorBoundary(options: ErrorBoundaryOptions = {}): ErrorBoundary {
  assertOptions(options)
  const { onError = noop } = options
  assertFunction(onError, 'onError')
  const vm = currentComponent('useErrorBoundary')
  const error = shallowRef<unknown>(null)
  const info = shallowRef<string | null>(null)

  if (vm) {
    onErrorCaptured((...args) => {
      ;[error.value, , info.value] = args
      // If this threw, Vue would pass the first error on as well.
      guard(vm, 'errorCaptured', () => onError(...args))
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

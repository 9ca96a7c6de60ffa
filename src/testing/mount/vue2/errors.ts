// In development, Vue 3 throws an error that nothing handles, and so the test fails. Vue 2 only logs it.
import * as vue from 'vue-demi'

const unhandled: unknown[] = []

export function throwUnhandled(): void {
  if (unhandled.length) throw unhandled.shift()
}

/** The error is thrown by the wrapper's method that led to it. With none, it becomes an unhandled rejection. */
export function failWith(error: unknown): void {
  unhandled.push(error)
  void vue.nextTick().then(throwUnhandled)
}

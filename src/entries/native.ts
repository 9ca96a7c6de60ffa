// The option `native`, which `fromVue2` and `fromHost` both take.
import { check, checkOptions } from '../internals/arguments'
import { isDev, warn } from '../internals/dev'

export interface NativeOptions {
  /** The events that Vue 2 code would have written with `.native`. */
  native?: string[]
}

/** Checks the options, and returns the events. */
export function checkNative(options: unknown, functionName: string): string[] {
  checkOptions(options, functionName, ['native'])
  const { native = [] } = options as NativeOptions
  const isList = Array.isArray(native) && native.every((event) => typeof event === 'string')
  check(isList, 'native', "a list of events, such as ['click']")
  const misspelled = isDev && native.find((event) => /^on[A-Z]|\./.test(event))
  if (isDev && misspelled) warn(`native has "${misspelled}". Name the event alone, such as 'click'.`)
  return native
}

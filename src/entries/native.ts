// The option `native`, which `fromVue2` and `fromHost` both take.
import { check, checkOptions } from '../internals/arguments'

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
  return native
}

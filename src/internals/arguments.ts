import { isDev, warn } from './dev'
import { isFunction, isObject } from './utils'

/** Throws unless `isValid`. The message is the same in production, where a wrong argument is as wrong. */
export function check(isValid: unknown, argument: string, accepted: string): asserts isValid {
  if (!isValid) throw new TypeError(`[vue-lockstep] ${argument} must be ${accepted}`)
}

export function checkFunction(value: unknown, argument: string): void {
  check(isFunction(value), argument, 'a function')
}

export function checkDefinition(definition: unknown): void {
  check(isObject(definition), 'definition', 'an object or a function')
}

/** An option that is not among `known` is most likely misspelled. It is no error, as a later release may know it. */
export function checkOptions(options: unknown, functionName: string, known: string[]): void {
  check(isObject(options), 'options', 'an object')
  if (!isDev) return
  for (const name of Object.keys(options).filter((key) => !known.includes(key))) {
    warn(`${functionName} has no option "${name}". Its options are: ${known.join(', ')}.`)
  }
}

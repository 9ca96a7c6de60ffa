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

export function checkOptions(options: unknown): void {
  check(isObject(options), 'options', 'an object')
}

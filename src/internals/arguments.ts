import { isDev, warn } from './dev'
import { isFunction, isObject, isPromise } from './utils'

/** Throws unless `isValid`. The message is the same in production, where a wrong argument is as wrong. */
export function check(isValid: unknown, argument: string, accepted: string): asserts isValid {
  if (!isValid) throw new TypeError(`[vue-lockstep] ${argument} must be ${accepted}`)
}

export function checkFunction(value: unknown, argument: string): void {
  check(isFunction(value), argument, 'a function')
}

/** `accepted` says what a component is, where that is narrower. */
export function checkDefinition(
  definition: unknown,
  argument = 'definition',
  accepted = 'an object or a function',
): void {
  check(isObject(definition) && !Array.isArray(definition), argument, accepted)
  if (isDev && isPromise(definition))
    warn(
      `${argument} is a promise. Pass what it resolves to, as in import('./A.vue').then((module) => module.default).`,
    )
}

/** A function, a list or a promise in the place of an object of options is a slip, which would be ignored. */
export function checkObject(
  value: unknown,
  argument: string,
  accepted = 'an object',
): asserts value is object {
  check(
    isObject(value) && !isFunction(value) && !Array.isArray(value) && !isPromise(value),
    argument,
    accepted,
  )
}

/** An option that is not among `known` is most likely misspelled. It is no error, as a later release may know it. */
export function checkOptions(options: unknown, functionName: string, known: string[]): void {
  checkObject(options, 'options', `an object, with any of: ${known.join(', ')}`)
  if (!isDev) return
  for (const name of Object.keys(options).filter((key) => !known.includes(key))) {
    warn(`${functionName} has no option "${name}". Its options are: ${known.join(', ')}.`)
  }
}

import { isFunction, isObject } from './utils'

/** What each argument accepts. Production builds leave these texts out. */
const ACCEPTED = {
  callback: 'a function',
  effect: 'a function',
  onError: 'a function',
  target: 'a component instance: the result of getCurrentInstance(), or a public instance',
  definition: 'an object or a function',
  options: 'an object',
  order: "'vue3', 'vue2' or 'native'",
  debounce: 'a number of milliseconds, 0 or more',
  event: "a hook event such as 'hook:mounted'. For other events on Vue 3, use emits or an event emitter",
  report: 'an array, as getMigrationReport() returns',
}

export const check = (isValid: unknown, argument: keyof typeof ACCEPTED): void => {
  if (!isValid) {
    throw TypeError(
      process.env.NODE_ENV !== 'production'
        ? `[vue-lockstep] ${argument} must be ${ACCEPTED[argument]}`
        : `[vue-lockstep] invalid ${argument}`,
    )
  }
}

export const checkCallback = (callback: unknown): void => check(isFunction(callback), 'callback')

export const checkOptions = (options: unknown): void => check(isObject(options), 'options')

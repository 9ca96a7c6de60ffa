import { expect } from 'vitest'

export const isDev = process.env.NODE_ENV !== 'production'

/** What has been logged in this test, and not yet expected. Anything left fails the test. */
export const warnings = []

export function expectLogged(pattern, times = 1) {
  const matches = warnings.filter((text) => pattern.test(text))
  expect(matches, `${pattern} among ${JSON.stringify(warnings)}`).toHaveLength(times)
  for (const text of matches) warnings.splice(warnings.indexOf(text), 1)
}

/** A development warning: a production build must not give it. */
export const expectWarning = (pattern, times = 1) => expectLogged(pattern, isDev ? times : 0)

/** `action` throws a TypeError that names `argument` and what is accepted, in production too. */
export function expectRejected(action, argument, accepted) {
  expect(action).toThrow(TypeError)
  expect(action).toThrow(`[vue-lockstep] ${argument} must be ${accepted}`)
}

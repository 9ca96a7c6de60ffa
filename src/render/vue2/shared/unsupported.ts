/** The error for a part of Vue 3 that cannot be had on 2.7. */
export const unsupportedError = (name: string, fix: string): Error =>
  new Error(`[vue-lockstep] ${name} is not available on Vue 2.7. ${fix}`)

/** A function, or a constructor, that throws that error. */
export const unsupported = (name: string, fix: string): ((...args: unknown[]) => never) =>
  function () {
    throw unsupportedError(name, fix)
  }

import type { Scope } from '../internals/types'

/**
 * Call after stopping a scope. Before 3.5, a clean-up that throws leaves its scope active.
 * The parent scope would then run it again, and break off the component's teardown.
 */
export const dropCleanups = (scope: object): unknown => ((scope as Scope).cleanups = [])

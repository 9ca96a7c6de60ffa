import type { Scope } from '../internals/vm'

export const runInScope = <T>(scope: Scope, fn: () => T): T => scope.run(fn)

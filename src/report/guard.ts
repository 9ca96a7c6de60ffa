// The report must never break the app that it looks at. A check that throws costs its own rows, and nothing else.
import { hide } from '../internals/hidden'
import type { Hook, Vm } from '../internals/vm'

const faults = /* @__PURE__ */ new Set<string>()

export function attempt(check: () => void): void {
  try {
    check()
  } catch (error) {
    faults.add(error instanceof Error ? error.message : 'unknown error')
  }
}

/** A hook that runs each of `checks` on its instance. */
export const checking = <V extends Vm>(...checks: ((vm: V) => void)[]): Hook =>
  hide(function (this: V) {
    for (const check of checks) attempt(() => check(this))
  })

/** One line, or none if every check has run to its end. */
export const describeFaults = (): string[] =>
  faults.size ? [`Rows may be missing, since some checks failed: ${[...faults].join('; ')}`] : []

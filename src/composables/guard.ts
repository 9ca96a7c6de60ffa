import { reportError, type Vm } from '../adapter'
import type { Phase } from '../phases'
import { attempt } from '../shared'

/**
 * Runs user code that Vue is not running itself. A failure goes to Vue's error
 * handling as one of `phase`, or to the console if there is no component.
 */
export function guard(vm: Vm | undefined, phase: Phase, fn: () => unknown): void {
  attempt(fn, (error) => (vm ? reportError(vm, phase, error) : console.error(error)))
}

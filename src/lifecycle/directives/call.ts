// What the two majors pass to a directive's hook.
import type { Handler } from '../../internals/utils'
import type { Vm } from '../../internals/vm'

/** Vue 2 keeps the directive in `def` and its owner on the vnode. Vue 3 keeps them in `dir` and `instance`. */
export interface Binding {
  name?: string
  def?: object
  dir?: object
  instance?: Vm | null
}

/**
 * Calls one hook of a directive with the arguments of Vue's, so that it finds what either major would have given it.
 * `name` is the hook's name, which a directive that is a function lacks.
 */
export type CallHook = (hook: Handler, args: unknown[], name?: string) => unknown

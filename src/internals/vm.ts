// What both majors' instances and apps have in common. The private halves are in ./vue2 and ./vue3.
import type { Definition, Options } from './options'

/** An entry in one of Vue's hook lists. */
export interface Hook {
  (...args: unknown[]): unknown
  /** Set in development on a hook that this package added, or that has been stopped. Traces and the report skip it. */
  hidden?: boolean
}

/** A public instance: a component's `this`. */
export interface Vm {
  $options: Options
  $parent?: Vm | null
  $el?: Node | null
  $emit(event: string, ...args: unknown[]): unknown
  $forceUpdate(): void
}

/** The argument of a plugin's `install`: Vue 2 itself, or a Vue 3 app. */
export interface App {
  mixin(mixin: Definition): unknown
  directive(name: string, directive?: unknown): unknown
}

/** An effect scope, as far as both majors agree. */
export interface Scope {
  active: boolean
  cleanups: (() => void)[]
  run<T>(fn: () => T): T
  stop(): void
}

// The forms in which Vue takes a component definition.
import type { Order } from './phases'

/** The options of a component or a mixin, as written or as merged by Vue. */
export interface Options {
  [name: string]: unknown
  extends?: Definition
  mixins?: Definition[]
  setup?: (props: unknown, context: unknown) => unknown
  directives?: Record<string, unknown>
  /** Set by the plugin and by wrapping. Vue's merge lets the last one win. */
  lockstep?: Order
  /** In development, the definition that this one is a copy of. */
  lockstepSource?: Definition
  /** Vue 2's root constructor. Only options that Vue has merged carry it. */
  _base?: Constructor
}

export type Definition = Options | Constructor

/** What `Vue.extend` returns, or Vue 2 itself. */
export interface Constructor {
  (): void
  options: Options
  extend(options: Options): Constructor
  super?: Constructor
  /** Vue merges `options` anew from these three when a global mixin has been added. */
  extendOptions?: Options
  superOptions?: Options
  sealedOptions?: Options
}

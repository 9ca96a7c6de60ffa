/** An instance of Vue 2. */
export interface Vue2Instance {
  [member: string]: unknown
  $on(event: string, listener: (...args: never[]) => unknown): unknown
  $emit(event: string, ...args: unknown[]): unknown
  $destroy(): void
}

/** Vue 2's constructor. Vue 2's own types cannot be used here, since that package is optional. */
export interface Vue2Constructor {
  new (options?: object): Vue2Instance
  version: string
  prototype: Record<string, unknown>
  config: Record<string, unknown>
  use(plugin: unknown, ...options: unknown[]): Vue2Constructor
  mixin(options: object): Vue2Constructor
  extend(options: object): Vue2Constructor
  component(name: string, definition?: object): unknown
  directive(name: string, definition?: object): unknown
  filter(name: string, filter?: (...args: never[]) => unknown): unknown
  observable<State>(state: State): State
  set<Value>(target: object, key: string | number, value: Value): Value
  nextTick(): Promise<void>
}

/** Test Utils 2's mounting options. */
export interface MountOptions {
  /** Props, attributes, and listeners as `onName`. */
  props?: Record<string, unknown>
  attrs?: Record<string, unknown>
  /** For each slot: markup, a component, or a function of the slot's props. */
  slots?: Record<string, unknown>
  /** An element, or a selector for one. The component is mounted inside it. */
  attachTo?: Element | string
  /** Overrides parts of the component's own `data`. */
  data?(): Record<string, unknown>
  /** Replaces every child component with a stub. */
  shallow?: boolean
  global?: {
    /** Each is a plugin, or `[plugin, ...options]`. */
    plugins?: unknown[]
    provide?: Record<string | symbol, unknown>
    components?: Record<string, object>
    directives?: Record<string, object>
    mixins?: object[]
    mocks?: Record<string, unknown>
    stubs?: Record<string, unknown> | string[]
    renderStubDefaultSlot?: boolean
    config?: {
      globalProperties?: Record<string, unknown>
      errorHandler?(error: unknown, ...rest: never[]): void
    }
  }
}

export type ResolvedOptions = Omit<MountOptions, 'attachTo'> & { attachTo?: Element }

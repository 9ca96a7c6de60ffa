import type { Hook, Vm } from './types'

/** Marks a hook as the layer's own, for the development tools that pass over those. */
export const hide = (hook: (this: Vm, ...args: never[]) => unknown): Hook & (() => unknown) =>
  process.env.NODE_ENV !== 'production'
    ? Object.assign(hook as () => unknown, { hidden: true })
    : (hook as () => unknown)

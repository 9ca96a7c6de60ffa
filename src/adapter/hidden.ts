import type { Hook, Vm } from './types'

/** Marks a hook as the layer's own. */
export const hide = (hook: (this: Vm, ...args: never[]) => unknown): Hook & (() => unknown) =>
  Object.assign(hook as () => unknown, { hidden: true })

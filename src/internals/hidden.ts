import type { Hook, Vm } from './types'

/** Marks a hook as the layer's own, for the development tools that pass over those. */
export const hide = (hook: (this: Vm, ...args: never[]) => unknown): Hook & (() => unknown) => {
  if (process.env.NODE_ENV !== 'production') (hook as Hook).hidden = true
  return hook as () => unknown
}

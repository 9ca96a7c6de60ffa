import { isDev } from './dev'
import type { Hook, Vm } from './vm'

/** Marks a hook as the layer's own, for the development tools that pass over those. */
export function hide<V extends Vm = Vm>(hook: (this: V, ...args: never[]) => unknown): Hook {
  if (isDev) (hook as Hook).hidden = true
  return hook as Hook
}

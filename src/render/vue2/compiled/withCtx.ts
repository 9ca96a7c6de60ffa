import { renderingInstance, setRenderingInstance } from '../component/current'
import type { Instance } from '../component/instance'
import type { Callback, Handler } from '../shared/values'
import { setBlockTracking } from './blocks'

/** The flags have Vue 3's names, since slots may pass through packages that know them. */
export interface BoundSlot extends Handler {
  /** It needs no further wrapping. */
  _n?: boolean
  /** It comes from the compiler. */
  _c?: boolean
  /** Its blocks are not to be trusted, as it is not a template that calls it. */
  _d?: boolean
}

/** Binds a slot to the component that wrote it, whose refs, scoped styles and local components it uses. */
export function withCtx(slot: Callback, owner: Instance | null | undefined = renderingInstance): BoundSlot {
  if (!owner || (slot as BoundSlot)._n) return slot as BoundSlot
  const bound: BoundSlot = (...args) => {
    const change = bound._d ? 1 : 0
    const outer = setRenderingInstance(owner)
    setBlockTracking(-change)
    try {
      return (slot as Handler)(...args)
    } finally {
      setBlockTracking(change)
      setRenderingInstance(outer)
    }
  }
  bound._n = bound._c = bound._d = true
  return bound
}

/** Calls a slot whose content will be shown as it is, so that its blocks can be trusted. */
export function callAsWritten(slot: BoundSlot, ...args: unknown[]): unknown {
  if (slot._c) slot._d = false
  try {
    return slot(...args)
  } finally {
    if (slot._c) slot._d = true
  }
}

/** What the compiler of Vue 3.0 wrapped slots in. */
export const withScopeId = (): typeof withCtx => withCtx

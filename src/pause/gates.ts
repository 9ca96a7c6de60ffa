// A gate takes the place of a member of Vue's through which work starts, and notes the work instead.
import { isAlive } from '../internals/instance'
import { override } from '../internals/override'
import type { Vm } from '../internals/vm'

export interface Gates {
  /** Returns whether `effect` has no gates yet, and counts it as having them from now on. */
  isNew(effect: object): boolean
  /** Overrides `target[key]` until the gates open, or until the returned function is called. */
  put(target: object, key: string, descriptor: PropertyDescriptor): () => void
  /** Notes work that was held. Each function runs once, however often it is noted. */
  wakeLater(wake: () => void): void
  /** Takes every gate away, and wakes what was held, unless the component has gone. */
  open(): void
}

export function createGates(vm: Vm): Gates {
  const gated = new Set<object>()
  const removers = new Set<() => void>()
  const held = new Set<() => void>()

  return {
    isNew(effect) {
      const isNew = !gated.has(effect)
      gated.add(effect)
      return isNew
    },
    put(target, key, descriptor) {
      const restore = override(target, key, descriptor)
      const remove = (): void => {
        if (removers.delete(remove)) restore()
      }
      removers.add(remove)
      return remove
    },
    wakeLater(wake) {
      held.add(wake)
    },
    open() {
      for (const remove of removers) remove()
      for (const wake of held) {
        held.delete(wake)
        if (isAlive(vm)) wake()
      }
    },
  }
}

// A gate takes the place of a member of Vue's through which work starts, and notes the work instead.
import { override } from '../internals/override'
import { memoize } from '../internals/utils'

export interface Gates {
  /** Returns whether `effect` has no gates yet, and counts it as having them from now on. */
  isNew(effect: object): boolean
  /** Overrides `target[key]` until the gates open, or until the returned function is called. */
  put(target: object, key: string, descriptor: PropertyDescriptor): () => void
  /** Notes work that was held. Each function runs once, however often it is noted. */
  wakeLater(wake: () => void): void
  /** Takes every gate away, and wakes what was held. An effect that has been stopped meanwhile does not run. */
  open(): void
}

/** Each major's half of a pause. */
export interface Hold {
  /** Puts gates on the effects that have none yet. */
  gateEffects(): void
  /** The same for the renders of the descendants that run the component's slots, and so read its state. */
  gateSlotHosts(): void
  /** Applies the props that have been waiting, and opens the gates in time for their render. */
  resume(): void
}

interface Layer {
  key: string
  descriptor: PropertyDescriptor
  restore(): void
}

const layersOf = /* @__PURE__ */ memoize<object, Layer[]>(() => [])

/** An override that may end at any time: a slot's host can be held by several pauses at once. */
function stack(target: object, key: string, descriptor: PropertyDescriptor): () => void {
  const layers = layersOf(target)
  const layer = { key, descriptor, restore: override(target, key, descriptor) }
  layers.push(layer)
  return () => {
    const lifted = layers.splice(layers.indexOf(layer))
    for (const each of [...lifted].reverse()) each.restore()
    for (const each of lifted.slice(1)) {
      each.restore = override(target, each.key, each.descriptor)
      layers.push(each)
    }
  }
}

export function createGates(): Gates {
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
      const restore = stack(target, key, descriptor)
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
        wake()
      }
    },
  }
}

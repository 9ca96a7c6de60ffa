// A pause overrides the members through which Vue starts a render or a watcher. An override records the work, which
// runs when the pause ends.
import { override } from '../../internals/override'
import { memoize } from '../../internals/utils'

export interface Overrides {
  /** Returns whether `effect` has no overrides yet, and counts it as having them from now on. */
  isNew(effect: object): boolean
  /** Overrides `target[key]` until `removeAll`, or until the returned function is called. */
  put(target: object, key: string, descriptor: PropertyDescriptor): () => void
  /** Notes work that was held. Each function runs once, however often it is noted. */
  wakeLater(wake: () => void): void
  /** Removes every override, and runs the recorded work. An effect that has been stopped meanwhile does not run. */
  removeAll(): void
}

/** Each major's half of a pause. */
export interface Hold {
  /** Adds overrides to the effects that have none yet. */
  gateEffects(): void
  /** The same for the renders of the descendants that run the component's slots, and so read its state. */
  gateSlotHosts(): void
  /** Applies the props that have been waiting, and removes the overrides in time for their render. */
  resume(): void
}

interface Layer {
  key: string
  descriptor: PropertyDescriptor
  restore(): void
}

const layersOf = /* @__PURE__ */ memoize<object, Layer[]>(() => [])

/**
 * An override that may end in any order. A component that renders slots can be held by the pauses of several parents at
 * once.
 */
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

export function createOverrides(): Overrides {
  const overridden = new Set<object>()
  const removers = new Set<() => void>()
  const held = new Set<() => void>()

  return {
    isNew(effect) {
      const isNew = !overridden.has(effect)
      overridden.add(effect)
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
    removeAll() {
      for (const remove of removers) remove()
      for (const wake of held) {
        held.delete(wake)
        wake()
      }
    },
  }
}

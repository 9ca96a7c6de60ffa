import { PAUSE } from '../../internals/claims'
import { isAlive, isGuest, isMounted } from '../../internals/instance'
import { isVue2 } from '../../internals/major'
import type { Vm } from '../../internals/vm'
import { createOverrides, type Overrides, type Hold } from './overrides'
import * as vue2 from './vue2'
import * as vue3 from './vue3'

interface Adapter {
  /** The object on which all copies of the layer keep the component's pause. */
  ownerOf(vm: Vm): object
  createHold(vm: Vm, overrides: Overrides): Hold
}

const ownerOf: Adapter['ownerOf'] = isVue2 ? vue2.ownerOf : vue3.ownerOf
const createHold: Adapter['createHold'] = isVue2 ? createHoldOnVue2 : vue3.createHold

/** A guest renders by Vue 3's rules, but its watchers are on the host's dependency tracking. */
function createHoldOnVue2(vm: Vm, overrides: Overrides): Hold {
  return isGuest(vm)
    ? vue3.createGuestHold(vm as never, overrides, vue2.holdWatcher)
    : vue2.createHold(vm as never, overrides)
}

/**
 * Changes how many callers want the pause. While any do, it also holds the effects that the component has gained
 * since the last call. When none do, it resumes. Other copies of the layer call it too, so its shape is fixed.
 */
type CountCallers = (change: 1 | 0 | -1) => void

/** One caller's share in a component's pause. */
export interface Pause {
  /** Call if the pause outlasts the tick. Also holds slot content, and what the component has gained meanwhile. */
  extend(): void
  end(): void
}

export function beginPause(vm: Vm): Pause {
  const owner = ownerOf(vm) as { [PAUSE]?: CountCallers | null }
  const countCallers = (owner[PAUSE] ||= createPause(vm, () => (owner[PAUSE] = null)))
  countCallers(1)
  return { extend: () => countCallers(0), end: () => countCallers(-1) }
}

function createPause(vm: Vm, onEnd: () => void): CountCallers {
  const overrides = createOverrides()
  const hold = createHold(vm, overrides)
  let callers = 0
  let holdsSlotHosts = false

  return (change) => {
    callers += change
    if (callers) {
      hold.gateEffects()
      // Finding the slot content means searching the whole tree. A pause that ends before the next render skips this,
      // and a mounted component that is held gives no new slots.
      if (change !== 0 || holdsSlotHosts) return
      hold.gateSlotHosts()
      holdsSlotHosts = isMounted(vm)
    } else if (change) {
      onEnd()
      if (isAlive(vm)) hold.resume()
      else overrides.removeAll()
    }
  }
}

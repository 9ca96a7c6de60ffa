import { PHASES, type Phase } from '../phases'
import { memoize } from '../internals/utils'
import { isVue2 } from '../internals/major'
import type { Options } from '../internals/types'

/**
 * The phases that have Options hooks, worked out once for each definition. Only these need ordering,
 * unless an instance hooks keep-alive's two, where Composition hooks alone differ too.
 */
export const declaredPhases = /* @__PURE__ */ memoize((merged: Options): Phase[] =>
  PHASES.filter((phase) => merged[isVue2 ? phase.vue2Name : phase.name]),
)

import { PHASES, type Phase } from '../phases'
import { memoize } from '../shared'
import { isVue2 } from './major'
import type { Options } from './types'

/**
 * The phases whose order may need a change, worked out once for each definition: those
 * with Options hooks, and keep-alive's two, where Composition hooks alone differ too.
 */
export const phasesToOrder = /* @__PURE__ */ memoize((merged: Options): Phase[] =>
  PHASES.filter(({ name, vue2Name }) => merged[isVue2 ? vue2Name : name] || name.endsWith('activated')),
)

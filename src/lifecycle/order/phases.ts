import type { Options } from '../../internals/definition'
import { nativeName } from '../../internals/major'
import { memoize } from '../../internals/utils'
import { PHASES, type Phase } from '../../internals/phases'

const declaredPhases = /* @__PURE__ */ memoize((merged: Options): Phase[] =>
  PHASES.filter((phase) => merged[nativeName(phase)]),
)

/**
 * Only phases with Options hooks need ordering, which is worked out once for each definition.
 * In keep-alive's two phases, the majors differ even among Composition hooks.
 */
export const phasesToOrder = (merged: Options, hasKeepAliveHooks: unknown): Phase[] =>
  hasKeepAliveHooks ? PHASES : declaredPhases(merged)

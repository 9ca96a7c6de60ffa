import { chainOf, hooksIn, type Options } from '../../../internals/definition'
import { unique } from '../../../internals/utils'
import { TEARDOWN_PHASES } from '../../../internals/phases'
import type { Vue3Instance } from '../../vue3Types'

/** Gives the merged options the hooks that were written under Vue 2's names. A part with both names needs none. */
function translateHookNames(merged: Options, { appContext, type }: Vue3Instance): void {
  for (const { name, vue2Name } of TEARDOWN_PHASES.filter((phase) => merged[phase.vue2Name])) {
    const parts = [...appContext.mixins, type].flatMap((definition) => chainOf(definition as Options))
    merged[name] = unique(parts.flatMap((part) => hooksIn(part, part[name] ? name : vue2Name)))
  }
}

let prepare: ((instance: Vue3Instance) => void) | undefined

/** The border imports Vue's runtime, which imports this file. So it hands in what it must do ahead of the options. */
export function beforeOptions(given: typeof prepare): void {
  prepare = given
}

/** The main entry's `defineComponent` and its plugin set the `lockstep` option. */
export const wrapApplyOptions =
  (applyOptions: (instance: Vue3Instance) => void) =>
  (instance: Vue3Instance): void => {
    const { type, appContext } = instance
    if (type.lockstep || type.mixins || type.extends || appContext.mixins.length) {
      const merged = instance.proxy!.$options as Options
      if (merged.lockstep) translateHookNames(merged, instance)
    }
    prepare?.(instance)
    applyOptions(instance)
  }

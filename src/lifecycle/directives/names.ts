// The one table of directive hooks, and the rules for a directive that has both majors' names.
import type { Major } from '../../internals/major'

export type DirectiveHooks = Record<string, ((...args: unknown[]) => unknown) | undefined>

/**
 * One step in a directive's life. Vue 2 has no hook for two of the steps, so their hooks run just before those of the
 * next step.
 */
export interface Moment {
  stage: 'mount' | 'update' | 'unmount'
  vue3: string
  vue2?: string
}

export const MOMENTS: Moment[] = [
  { stage: 'mount', vue3: 'created' },
  { stage: 'mount', vue3: 'beforeMount', vue2: 'bind' },
  { stage: 'mount', vue3: 'mounted', vue2: 'inserted' },
  { stage: 'update', vue3: 'beforeUpdate', vue2: 'update' },
  { stage: 'update', vue3: 'updated', vue2: 'componentUpdated' },
  { stage: 'unmount', vue3: 'beforeUnmount' },
  { stage: 'unmount', vue3: 'unmounted', vue2: 'unbind' },
]

/** The name of the hook that `directive` is to run at `moment` on `major`, if any. */
export function hookNameAt(directive: DirectiveHooks, moment: Moment, major: Major): string | undefined {
  const hookOf = (name?: string): unknown => name && directive[name]
  const native = moment[major]
  const foreign = major === 'vue2' ? moment.vue3 : moment.vue2
  if (hookOf(native)) return native
  if (!hookOf(foreign)) return undefined

  // A directive for both majors may use one function for neighbouring steps, such as `bind` and `mounted`. That
  // function is called once.
  const runsAnyway = MOMENTS.some(
    (other) => other.stage === moment.stage && hookOf(other[major]) === hookOf(foreign),
  )
  return runsAnyway ? undefined : foreign
}

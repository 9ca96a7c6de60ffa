// The one table of directive hooks, and the rules for a directive that has both majors' names.
import type { Major } from '../internals/major'

export type DirectiveHooks = Record<string, ((...args: unknown[]) => unknown) | undefined>

/** A moment in a directive's life. Vue 2 lacks two, whose hooks it runs just ahead of the next. */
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

  // Code for both majors may give one function to different moments of a stage. It gets no second call.
  const runsAnyway = MOMENTS.some(
    (other) => other.stage === moment.stage && hookOf(other[major]) === hookOf(foreign),
  )
  return runsAnyway ? undefined : foreign
}

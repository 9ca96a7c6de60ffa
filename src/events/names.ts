import { CREATED, PHASES, type Phase } from '../phases'

/** The phase that a hook event names, given what follows its prefix, in any spelling or case. */
export const eventPhase = (name?: string): Phase | undefined | '' =>
  name &&
  // The events go from `created` to `deactivated`.
  [CREATED, ...PHASES.slice(0, 8)].find((phase) =>
    RegExp(`^(${phase.name}|${phase.vue2Name})$`, 'i').test(name.replace('-', '')),
  )

import { PHASES, toPhase } from '../phases'
import type { Vm } from './types'

/** The phase that a hook event names, given what follows its prefix, in any spelling or case. */
export function eventPhase(name: string): string | undefined {
  const phase = toPhase(
    name.replace(/^.|-./g, (match) => (match[1] ? match[1].toUpperCase() : match.toLowerCase())),
  )
  // `created`, and the phases up to `deactivated`.
  return ['created', ...PHASES.slice(0, 8)].find((known) => known === phase)
}

/** Told of each hook event that the user listens for, and that plain Vue 3 would not fire. */
export type EventObserver = (vm: Vm, phase: string) => void

import { toVue2Name, type Phase } from '../../phases'
import type { Vm } from '../types'

/**
 * Hands `error` to Vue's error handling, which 2.7 does not export. An event
 * listener that throws gets there, even on a destroyed instance.
 */
export function reportError(vm: Vm, phase: Phase, error: unknown): void {
  const event = `${toVue2Name(phase)} hook`
  vm.$once(event, () => {
    throw error
  })
  // Test Utils records what goes through the instance's own `$emit`.
  Object.getPrototypeOf(vm).$emit.call(vm, event)
}

// Applied in turn, each to the result of the last.
const REWORDINGS: [RegExp, string][] = [
  [/ \(Promise\/async\)$/, ''],
  [/^event handler for "(\w+ hook)"$/, '$1'],
  [/^event handler.*/, 'component event handler'],
  [/^v-on handler/, 'native event handler'],
  [/^(setup|render|watcher cleanup)$/, '$1 function'],
  [/^getter for.*/s, 'watcher getter'],
  [/^(callback for.*|watcher)$/s, 'watcher callback'],
  [/^directive.*/, 'directive hook'],
  [/^template /, ''],
  [/^beforeDestroy/, 'beforeUnmount'],
  [/^destroyed/, 'unmounted'],
  [/^updated hook/, 'updated'],
]

/** Turns Vue 2's `info` text into Vue 3's. */
export const normalizeErrorInfo = (info: string): string =>
  REWORDINGS.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), info)
